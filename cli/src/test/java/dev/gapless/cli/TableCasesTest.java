package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables in shapes that people use give their least makespan, or a refusal that names the cause. */
class TableCasesTest {
    private static final Path CASES = Needs.root().resolve("cli/src/test/resources/cases");
    private static final String GERMAN = "Maschine=machine,Dauer=duration";

    @TempDir
    Path folder;

    private static Path table(String name) {
        return CASES.resolve("tables").resolve(name);
    }

    private static void assertOptimal(Invocation solve, int makespan) {
        assertThat(solve.succeeded().out()).contains("\"status\": \"optimal\"", "\"objective\": " + makespan + ",");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            machine-list.csv | 13 | Machine=machine-list
            german-titles.csv | 80 | Maschine=machine,Dauer=duration
            operation-names.csv | 7 | Operation_Name=operation
            operation-labels.csv | 8 | Operation=operation
            name-and-id.csv | 8 | Job_Id=ignore
            persian-titles.csv | 8 | کار=job,عملیات=operation,ماشین=machine,زمان=duration
            hidden-sheet.xlsx | 6 | Auftrag=job,Arbeitsplatz=machine,Zeit je Stk=duration
            release-and-setup.csv | 75 | Release=ignore,Setup=ignore
            """)
    void theRefusalShowsTheColumnsThatSettleIt(String name, int makespan, String columns) {
        Invocation.of("solve", table(name)).assertRefused("--columns \"" + columns + "\"");
        assertOptimal(Invocation.of("solve", table(name), "--columns", columns, "--json", "--threads", 1), makespan);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            machine-time-pairs.csv | pairs of a machine and its time
            no-durations.csv | no duration column
            elapsed-hours.xlsx | formatted as a date or a time
            east-asian-time.xlsx | formatted as a date or a time
            uncalculated.xlsx | never to have been calculated
            hidden-sheet.xlsx | is hidden
            steps-of-ten.csv | number them without gaps
            job-written-once.csv | name it in every row
            two-sheets.xlsx | the sheets with tables are
            two-matrices.csv | found no header
            python-list.txt | expected JSON, a table
            minizinc.dzn | expected JSON, a table
            uneven-jobs.txt | the job has 4 numbers
            machines-first.txt | swapped
            machine-out-of-range.fjs | 1 to 3 throughout, or 0 to 2 throughout
            """)
    void theRefusalNamesTheCause(String name, String cause) {
        Invocation.of("solve", table(name)).assertRefused(cause);
    }

    @Test
    void aGuessedCodePageLeavesTheValueRight() {
        Invocation solve = Invocation.of("solve", table("gbk.csv"), "--json", "--threads", 1);
        assertOptimal(solve, 8);
        assertThat(solve.err()).contains("not UTF-8");
    }

    @Test
    void everyCommandThatReadsATableTakesColumns() throws IOException {
        Path file = table("german-titles.csv");
        Path starts = Files.writeString(folder.resolve("starts.csv"), "job,start\nhub,0\nhub,30\nrod,0\nrod,30");
        assertThat(Invocation.of("verify", file, starts, "--columns", GERMAN)
                        .succeeded()
                        .out())
                .contains("80");
        Invocation.of("methods", file, "--columns", GERMAN).succeeded();
        Invocation.of("compare", file, "--methods", "wspt", "--columns", GERMAN).succeeded();
        Invocation.of("front", file, "--threads", 1, "--columns", GERMAN).succeeded();
        Invocation.of(
                        "export",
                        file,
                        "--method",
                        "mip-time-indexed",
                        "--out",
                        folder.resolve("m.lp"),
                        "--columns",
                        GERMAN)
                .succeeded();
        Path csv = folder.resolve("plain.csv");
        Invocation.of("convert", file, "--out", csv, "--columns", "Maschine=machine", "--columns", "Dauer=duration")
                .succeeded();
        assertThat(csv).content().contains("rod,1,2,1,50");
    }

    @Test
    void aStudyKeepsWhatTheColumnsMeant() throws IOException {
        Path file = Files.copy(table("german-titles.csv"), folder.resolve("shop.csv"));
        Path plan = Files.writeString(folder.resolve("plan.json"), """
                {"instances": [{"files": "shop.csv", "columns": "%s"}], "methods": ["wspt"]}
                """.formatted(GERMAN));
        Path study = folder.resolve("study");
        Invocation.of("study", "run", plan, "--dir", study).succeeded();
        Invocation.of("study", "run", file, "--columns", GERMAN, "--methods", "wspt", "--dir", study)
                .succeeded();
        Invocation.of(
                        "study",
                        "run",
                        file,
                        "--columns",
                        "Maschine=duration,Dauer=machine",
                        "--methods",
                        "wspt",
                        "--dir",
                        study)
                .assertRefused("shop");
        Files.delete(file);
        Invocation.of("study", "run", "--dir", study, "--seeds", 2, "--extend").succeeded();
    }

    @Test
    void wrongDurationsMakeAScheduleInvalid() {
        Path schedules = CASES.resolve("schedules");
        Invocation verify =
                Invocation.of("verify", schedules.resolve("shop.txt"), schedules.resolve("wrong-durations.csv"));
        assertThat(verify.code()).as(verify.err()).isEqualTo(ExitCode.CHECK_FAILED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            job,machine,time~a,X,3 | job,start,Duration (min)~a,0,3 | 0
            job,machine,time~a,X,3 | job,start,Duration (min)~a,0,2 | 1
            job,machine,time~a,X,3 | job,start,end,duration~a,0,3,2 | 1
            job,machine,time~a,X,3 | job,start,end,duration~a,0,2,3 | 1
            job,op,machine,time~a,1,X,3~a,1,Y,4 | job,start,duration~a,0,4 | 0
            job,time,due,machines~a,3,3,1 | job,start,processing time~a,0,3 | 0
            job,time,due,machines~a,3,3,1 | job,start,processing time~a,0,4 | 1
            job,time,due,wip~a,3,3,1 | job,start,duration~a,0,1~a,2,2 | 0
            job,time,due,wip~a,3,3,1 | job,start,duration~a,0,1~a,2,1 | 1
            job,time,due,wip~a,3,3,1 | job,start,end,duration~a,0,1,3~a,2,4,3 | 0
            job,time,due,wip~a,3,3,1 | job,start,end,duration~a,0,1,2~a,2,4,1 | 2
            job,time,due,wip~a,3,3,1 | job,start,end,duration~a,0,3,2 | 1
            """)
    void aSchedulesDurationsAreChecked(String instance, String schedule, int code) throws IOException {
        Invocation verify = Invocation.of(
                "verify",
                Files.writeString(folder.resolve("instance.csv"), instance.replace('~', '\n')),
                Files.writeString(folder.resolve("schedule.csv"), schedule.replace('~', '\n')));
        assertThat(verify.code()).as(verify.out() + verify.err()).isEqualTo(code);
    }
}
