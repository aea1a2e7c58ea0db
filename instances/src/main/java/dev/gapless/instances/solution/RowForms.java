package dev.gapless.instances.solution;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.instances.source.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Recognises the forms without a header: orders, lists and the matrix of start times. */
final class RowForms {
    private final Instance instance;
    private final List<WordRow> rows;
    private final List<Word> words;
    private final List<Word> labels = new ArrayList<>();
    private final Roster jobs;

    RowForms(Instance instance, List<WordRow> rows) {
        this.instance = instance;
        this.rows = rows;
        jobs = Roster.jobs(instance);
        words = rows.stream().flatMap(row -> row.words().stream()).toList();
        for (WordRow row : rows) {
            if ((row.label() == null) != (rows.get(0).label() == null)) {
                throw row.error("only some lines have a label such as \"M1:\"; label all or none.");
            }
            if (row.label() != null) {
                labels.add(row.label());
            }
        }
    }

    List<Form> forms() {
        List<Form> forms = new ArrayList<>();
        InputException complaint = null;
        try {
            forms.addAll(orders());
        } catch (InputException noOrder) {
            complaint = noOrder;
        }
        if (looksLikeStarts()) {
            try {
                forms.add(matrix());
            } catch (InputException noMatrix) {
                complaint = noMatrix;
            }
        }
        if (forms.isEmpty()) {
            throw Objects.requireNonNull(complaint);
        }
        return forms;
    }

    private List<Form> orders() {
        List<String> notes = new ArrayList<>();
        boolean flat =
                rows.size() == 1 || rows.stream().allMatch(row -> row.words().size() == 1);
        if (instance instanceof PreemptiveInstance preemptive) {
            if (!flat) {
                throw rows.get(1).error("there is one machine; expected one list, on a line or in brackets.");
            }
            Roster.machines(instance).require(labels, note -> {});
            return preemptiveLists(preemptive, notes);
        }
        List<String> names = jobs.require(words, notes::add);
        if (flat && labels.isEmpty()) {
            return List.of(list(names, notes));
        }
        List<String> machines =
                labels.isEmpty() ? machinesByLine() : Roster.machines(instance).require(labels, notes::add);
        Map<String, List<String>> orders = new LinkedHashMap<>();
        int from = 0;
        for (int at = 0; at < rows.size(); at++) {
            int to = from + rows.get(at).words().size();
            if (orders.put(machines.get(at), names.subList(from, to)) != null) {
                throw rows.get(at).error(machines.get(at) + " has a second line; give each machine one.");
            }
            from = to;
        }
        return List.of(new Form("a job order per machine", new StatedSolution.PerMachine(orders), notes));
    }

    private List<String> machinesByLine() {
        if (instance instanceof ShopInstance shop && shop.machines().size() == rows.size()) {
            return shop.machines();
        }
        Roster machines = Roster.machines(instance);
        if (rows.size() > machines.size() || (rows.size() < machines.size() && !machines.alike())) {
            throw rows.get(rows.size() - 1)
                    .error("there are " + rows.size() + " lines for " + machines.size()
                            + " machines. Label each line, as in \""
                            + machines.name().apply(0)
                            + ":\", or put a single list on one line.");
        }
        return IntStream.range(0, rows.size()).mapToObj(machines.name()).toList();
    }

    private Form list(List<String> names, List<String> notes) {
        if (instance instanceof ShopInstance shop) {
            long fewest = shop.jobs().stream()
                    .mapToLong(job -> job.routes().stream()
                            .mapToInt(route -> route.operations().size())
                            .min()
                            .orElseThrow())
                    .sum();
            if (repeats(names, fewest)) {
                return new Form("a list of jobs with repetition", new StatedSolution.Repetition(names), notes);
            }
        }
        return permutation(names, notes);
    }

    private List<Form> preemptiveLists(PreemptiveInstance preemptive, List<String> notes) {
        Predicate<Word> idle = word -> word.text().equals("-");
        List<String> names = jobs.require(words.stream().filter(idle.negate()).toList(), notes::add);
        Iterator<String> next = names.iterator();
        List<String> slots = new ArrayList<>();
        words.forEach(word -> slots.add(idle.test(word) ? "" : next.next()));
        Form perSlot = new Form("a job per slot", new StatedSolution.Repetition(slots), notes);
        long work = preemptive.jobs().stream()
                .mapToLong(PreemptiveInstance.Job::duration)
                .sum();
        if (slots.size() > names.size() || repeats(names, work)) {
            return List.of(perSlot);
        }
        return work == jobs.size() ? List.of(permutation(names, notes), perSlot) : List.of(permutation(names, notes));
    }

    /** A faulty list is taken for the form whose length is nearer, so that the complaints are about the fault. */
    private boolean repeats(List<String> names, long fullLength) {
        return new HashSet<>(names).size() < names.size() && 2L * names.size() >= jobs.size() + fullLength;
    }

    private static Form permutation(List<String> names, List<String> notes) {
        return new Form("a job permutation", new StatedSolution.Permutation(names), notes);
    }

    /** A row of numbers per job, with most rows rising. */
    private boolean looksLikeStarts() {
        if (rows.size() != jobs.size()
                || labels.stream()
                        .anyMatch(label -> label.index() < 0 && !jobs.known().test(label.text()))
                || words.stream().anyMatch(word -> Numbers.parse(word.text()).isEmpty())) {
            return false;
        }
        if (!(instance instanceof ShopInstance)) {
            return rows.stream().allMatch(row -> row.words().size() == 1);
        }
        long rising = rows.stream()
                .map(row -> row.words().stream().map(Word::time).toList())
                .filter(times -> times.equals(times.stream().sorted().toList()))
                .count();
        return 2 * rising >= rows.size();
    }

    private Form matrix() {
        List<String> notes = new ArrayList<>();
        List<String> names = labels.isEmpty()
                ? IntStream.range(0, rows.size()).mapToObj(jobs.name()).toList()
                : jobs.require(labels, notes::add);
        List<Start> starts = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            int operation = 0;
            for (Word word : rows.get(at).words()) {
                starts.add(new Start(word.place(), names.get(at), 0, ++operation, null, word.time(), null, null));
            }
        }
        return new Form(
                "a row of start times per job",
                new StatedSolution.Timed(StartCompletion.complete(instance, starts, notes::add)),
                notes);
    }
}
