package dev.gapless.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        description = "Runs instances × methods × seeds, here or on Slurm, and reports on them.",
        synopsisSubcommandLabel = "COMMAND")
final class StudyCommand {
    private StudyCommand() {}

    static CommandLine withSubcommands(Session session) {
        return new CommandLine(new StudyCommand())
                .addSubcommand("run", new StudyRunCommand(session))
                .addSubcommand("status", new StudyStatusCommand(session))
                .addSubcommand("report", new StudyReportCommand(session))
                .addSubcommand("submit", new StudySubmitCommand(session))
                .addSubcommand(StudyTaskCommand.NAME, new StudyTaskCommand(session));
    }
}
