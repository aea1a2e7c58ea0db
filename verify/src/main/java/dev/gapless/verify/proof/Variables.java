package dev.gapless.verify.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The numbers that a proof gives to variables, and its literals on them. */
final class Variables {
    static final int MAX_NUMBERS = 2_000_000;
    /** Beyond the range of every variable, so a value further out means the same. */
    private static final BigDecimal FAR = BigDecimal.valueOf(4 * Clock.MAX_TICKS);

    /** A variable, and the operations that a step offers to the two arguments by mentioning it. */
    private record Entry(int view, boolean isTime, List<Task> tasks) {}

    private final Model model;
    private final Terms terms;
    private final List<Entry> entries = new ArrayList<>();

    Variables(Model model, Terms terms) {
        this.model = model;
        this.terms = terms;
    }

    void declare(Lines line) {
        if (Lines.count(line.word()) != entries.size() + 1) {
            throw new BadProof("expected variable number " + (entries.size() + 1));
        }
        BadProof.limit(entries.size() + 1L, MAX_NUMBERS, "\"var\" lines");
        entries.add(entry(line.word(), line));
        line.end();
    }

    Clause.Literal literal(String word, Set<Task> mentioned) {
        int equals = word.indexOf('=');
        char sign = equals < 2 ? '=' : word.charAt(equals - 1);
        if (sign != '<' && sign != '>') {
            throw new BadProof("expected a literal such as 1<=7 but found " + Lines.quote(word));
        }
        Entry entry = numbered(entries, word.substring(0, equals - 1), "variable");
        mentioned.addAll(entry.tasks);
        BigDecimal unit = entry.isTime ? model.clock.unit() : BigDecimal.ONE;
        long value = Clock.quotient(Lines.decimal(word.substring(equals + 1)), unit)
                .min(FAR)
                .max(FAR.negate())
                .longValueExact();
        return sign == '>' ? new Clause.Literal(entry.view, value) : Clause.Literal.atMost(entry.view, value);
    }

    private Entry entry(String kind, Lines line) {
        return switch (kind) {
            case "route" -> flag(numbered(job(line).routes(), line.word(), "route"));
            case "on" -> flag(mode(task(line), line.name()).on());
            case "start", "end", "up" -> moment(kind, task(line), line);
            case "done" -> time(job(line).done());
            case "before", "next" -> order(kind, task(line), task(line), line.name());
            case "first", "setup" -> {
                Task.Mode mode = mode(task(line), line.name());
                BadProof.unless(mode.machine().hasSetups, "no setup takes time on that machine");
                yield kind.equals("first")
                        ? flag(mode.machine().first[index(mode)])
                        : time(mode.machine().setup[index(mode)]);
            }
            case "holds" -> flag(task(line).holds);
            case "clear" -> clear(task(line), task(line));
            case "work", "late" -> time(terms.variable(kind, task(line)));
            case "makespan", "max-workload", "max-tardiness" -> time(terms.variable(kind, kind));
            case "tardiness", "earliness" ->
                time(terms.variable(kind, job(line).source().name()));
            case "tardy" -> flag(terms.variable(kind, job(line).source().name()));
            case "timely" -> {
                BadProof.unless(model.deferred, "work is not deferred in this shop, so it has no variable \"timely\"");
                yield flag(task(line).placed);
            }
            default -> throw new BadProof("there is no kind of variable " + Lines.quote(kind));
        };
    }

    private static Entry flag(int view) {
        return new Entry(view, false, List.of());
    }

    private static Entry time(int view) {
        return new Entry(view, true, List.of());
    }

    private static Entry moment(String kind, Task task, Lines line) {
        int view = switch (kind) {
            case "start" -> task.start;
            case "end" -> task.end;
            default -> mode(task, line.name()).up();
        };
        return new Entry(view, true, List.of(task));
    }

    private static Entry order(String kind, Task a, Task b, String name) {
        BadProof.unless(!a.equals(b), "expected two different operations");
        Machine machine = mode(a, name).machine();
        BadProof.unless(kind.equals("before") || machine.hasSetups, "no setup takes time on that machine");
        return flag(
                (kind.equals("before") ? machine.before : machine.next)[index(mode(a, name))][index(mode(b, name))]);
    }

    private Entry clear(Task a, Task b) {
        BadProof.unless(!a.equals(b), "expected two different operations");
        BadProof.unless(
                a.operation.uses().keySet().stream().anyMatch(b.operation.uses()::containsKey),
                "the two operations share no resource");
        int clear = model.clear(a, b);
        model.bounds.settleRoot();
        return new Entry(clear, false, List.of(a, b));
    }

    private Model.Job job(Lines line) {
        String name = line.name();
        Model.Job job = model.jobs.get(name);
        if (job == null) {
            throw new BadProof("there is no job " + Lines.quote(name));
        }
        return job;
    }

    private Task task(Lines line) {
        return numbered(numbered(job(line).tasks(), line.word(), "route"), line.word(), "operation");
    }

    private static Task.Mode mode(Task task, String machine) {
        return task.modes.stream()
                .filter(mode -> mode.machine().name.equals(machine))
                .findFirst()
                .orElseThrow(() -> new BadProof("the operation cannot run on " + Lines.quote(machine)));
    }

    private static int index(Task.Mode mode) {
        BadProof.unless(mode.p() > 0, "the operation takes no time on that machine");
        return mode.machine().modes.indexOf(mode);
    }

    private static <T> T numbered(List<T> items, String word, String what) {
        long number = Lines.count(word);
        if (number < 1 || number > items.size()) {
            throw new BadProof("there is no " + what + " " + number);
        }
        return items.get((int) number - 1);
    }
}
