@echo off
rem Runs the Gapless in the folder above this one.
setlocal
set "GAPLESS_JVM=java"
if defined JAVA_HOME set "GAPLESS_JVM=%JAVA_HOME%\bin\java.exe"
"%GAPLESS_JVM%" -Xshare:auto -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+UseSerialGC -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:LoopOptsCount=5 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\gapless.jar" %*
set "GAPLESS_EXIT=%ERRORLEVEL%"
if "%GAPLESS_EXIT%"=="9009" echo gapless: Java 17 or later is needed. Install it, or set JAVA_HOME to it. 1>&2
exit /b %GAPLESS_EXIT%
