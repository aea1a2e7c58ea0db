package dev.gapless.cli.study;

import dev.gapless.cli.shared.Session;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        description = "Runs instances × methods × seeds, here or on Slurm, and reports on them.",
        synopsisSubcommandLabel = "COMMAND")
public final class StudyCommand {
    private StudyCommand() {}

    public static CommandLine withSubcommands(Session session) {
        return new CommandLine(new StudyCommand())
                .addSubcommand("run", new StudyRunCommand().in(session))
                .addSubcommand("status", new StudyStatusCommand().in(session))
                .addSubcommand("report", new StudyReportCommand().in(session))
                .addSubcommand("submit", new StudySubmitCommand().in(session))
                .addSubcommand(StudyTaskCommand.NAME, new StudyTaskCommand(session));
    }
}
