package dev.gapless.heuristics.parallel;

import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A sequence per machine, with a penalty that is 0 exactly when they form a schedule within target limits: the total
 * excess of jobs over the limits, plus the time by which last jobs start after the first machine has finished.
 */
final class MachineSequences {
    final Sequence[] machines;

    private final ParallelMachines problem;
    private final Splice first;
    private final Splice second;
    private final Sequence[] spares = new Sequence[2];
    private boolean twoMachines;
    private long maxEarliness;
    private long maxTardiness;
    private double idle;

    MachineSequences(ParallelMachines problem) {
        this.problem = problem;
        long[] duration =
                IntStream.range(0, problem.jobs()).mapToLong(problem::duration).toArray();
        long[] slack =
                IntStream.range(0, problem.jobs()).mapToLong(problem::slack).toArray();
        machines = new Sequence[problem.machines()];
        Arrays.setAll(machines, machine -> new Sequence(duration, slack));
        Arrays.setAll(spares, spare -> new Sequence(duration, slack));
        first = new Splice(duration, slack);
        second = new Splice(duration, slack);
    }

    void load(JobList list) {
        int[] machineOf = problem.timing(list).machine();
        for (Sequence sequence : machines) {
            sequence.size = 0;
        }
        for (int place = 0; place < list.order().length; place++) {
            machines[machineOf[list.order()[place]]].append(list.order(), place, place + 1);
        }
        idle = 0;
        aimAt(maxEarliness, maxTardiness);
    }

    void aimAt(long earliness, long tardiness) {
        maxEarliness = earliness;
        maxTardiness = tardiness;
        for (Sequence sequence : machines) {
            sequence.recount(earliness, tardiness);
        }
    }

    /** Whether no machine idles while a job waits. */
    boolean isSchedule() {
        return idle == 0;
    }

    long earliness() {
        long most = 0;
        for (Sequence sequence : machines) {
            most = Math.max(most, sequence.earliness);
        }
        return most;
    }

    long tardiness() {
        long most = 0;
        for (Sequence sequence : machines) {
            most = Math.max(most, sequence.tardiness);
        }
        return most;
    }

    JobList list() {
        long[] start = new long[problem.jobs()];
        for (Sequence sequence : machines) {
            for (int place = 0; place < sequence.size; place++) {
                start[sequence.jobs[place]] = sequence.start[place];
            }
        }
        return new JobList(Indices.sortedBy(start.length, job -> start[job]));
    }

    /** Proposes that the runs [from, to) of two different machines trade places. */
    void proposeExchange(int one, int oneFrom, int oneTo, int other, int otherFrom, int otherTo) {
        Sequence a = machines[one];
        Sequence b = machines[other];
        first.begin(one).then(a, 0, oneFrom).then(b, otherFrom, otherTo).then(a, oneTo, a.size);
        second.begin(other).then(b, 0, otherFrom).then(a, oneFrom, oneTo).then(b, otherTo, b.size);
        twoMachines = true;
    }

    /** Proposes that the runs [from, to) of one machine trade places. The early one ends before the late one begins. */
    void proposeReorder(int machine, int earlyFrom, int earlyTo, int lateFrom, int lateTo) {
        Sequence a = machines[machine];
        first.begin(machine)
                .then(a, 0, earlyFrom)
                .then(a, lateFrom, lateTo)
                .then(a, earlyTo, lateFrom)
                .then(a, earlyFrom, earlyTo)
                .then(a, lateTo, a.size);
        twoMachines = false;
    }

    /** What the proposal adds to the penalty, or some value above the cap. */
    double change(double cap) {
        if (twoMachines && (first.isEmpty() || second.isEmpty())) {
            return Double.POSITIVE_INFINITY;
        }
        double change = proposedIdle() - idle - machines[first.machine].excess();
        if (twoMachines) {
            change -= machines[second.machine].excess();
            change += second.excess(maxEarliness, maxTardiness, cap - change);
        }
        return change + first.excess(maxEarliness, maxTardiness, cap - change);
    }

    void accept() {
        idle = proposedIdle();
        first.writeTo(spares[0]);
        if (twoMachines) {
            second.writeTo(spares[1]);
            install(1, second.machine);
        }
        install(0, first.machine);
    }

    private void install(int spare, int machine) {
        Sequence built = spares[spare];
        spares[spare] = machines[machine];
        machines[machine] = built;
        built.recount(maxEarliness, maxTardiness);
    }

    private double proposedIdle() {
        Splice other = twoMachines ? second : first;
        long firstFinish = Math.min(first.finish, other.finish);
        for (int machine = 0; machine < machines.length; machine++) {
            if (machine != first.machine && machine != other.machine) {
                firstFinish = Math.min(firstFinish, machines[machine].finish());
            }
        }
        double total = 0;
        for (int machine = 0; machine < machines.length; machine++) {
            long lastStart = machine == other.machine ? other.lastStart : machines[machine].lastStart();
            total += (double) Math.max(0, (machine == first.machine ? first.lastStart : lastStart) - firstFinish);
        }
        return total;
    }
}
