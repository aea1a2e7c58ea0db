package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.testing.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlurmTest {
    @TempDir
    Path home;

    @Test
    void givesTheSameObjectivesAlsoAfterACancelledTask() throws Exception {
        Needs.slurm();
        StudyFiles local = new StudyFiles(home.resolve("local"));
        Invocation.of(local.seeded("run")).succeeded();
        StudyFiles cluster = new StudyFiles(home.resolve("it's 100%a $HOME"));
        String job = submit(
                cluster.seeded("submit", "--tasks", 2, "--at-once", 1, "--", "--hold", "--comment=a \"b\" #c"),
                "48 runs in 2 tasks");
        assertThat(Programs.output("squeue", "--noheader", "--format=%k", "--jobs=" + job))
                .isEqualTo("a \"b\" #c");
        assertThat(Invocation.of(cluster.seeded("submit")).succeeded().out()).contains("nothing to submit");

        Programs.output("scontrol", "release", job);
        Waiting.until("the first task runs", () -> !cluster.results().isEmpty());
        Programs.output("scancel", job + "_0");
        awaitEnd(job);
        Map<Path, FileTime> written = cluster.written();
        assertThat(written).hasSizeBetween(25, 47);
        cluster.assertStatus(48, written.size(), 0);
        assertThat(cluster.folder().resolve("slurm/1/task-0.log")).content().contains("CANCELLED");

        awaitEnd(submit(
                new Object[] {"study", "submit", "--dir", cluster.folder(), "--tasks", 1},
                (48 - written.size()) + " runs"));
        assertThat(cluster.objectives()).hasSize(48).isEqualTo(local.objectives());
        assertThat(cluster.written()).containsAllEntriesOf(written);
    }

    @Test
    void aPrintedScriptCanBeSubmittedByHand() throws Exception {
        Needs.slurm();
        Path folder = home.resolve("study");
        Object[] submit = {"study", "submit", Invocation.example("parallel-et"), "--dir", folder, "--print"};
        Programs.output(
                "sbatch",
                "--wait",
                Files.writeString(
                                home.resolve("job.sh"),
                                Invocation.of(submit).succeeded().out())
                        .toString());
        new StudyFiles(folder).assertStatus(1, 1, 0);
    }

    @Test
    void sbatchsComplaintIsPassedOn() {
        Needs.slurm();
        Invocation.of("study", "submit", Invocation.example("parallel-et"), "--dir", home, "--", "--partition=absent")
                .assertRefused("nvalid partition");
    }

    private static String submit(Object[] arguments, String expected) {
        String said = Invocation.of(arguments).succeeded().out();
        assertThat(said).contains("submitted " + expected);
        return said.replaceFirst("(?s).* as job (\\d+).*", "$1");
    }

    private static void awaitEnd(String job) throws Exception {
        Waiting.until("job " + job + " ends", () -> {
            Thread.sleep(200);
            return Programs.output("squeue", "--noheader", "--jobs=" + job).isEmpty();
        });
    }
}
