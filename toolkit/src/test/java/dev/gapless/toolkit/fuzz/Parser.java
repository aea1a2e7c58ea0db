package dev.gapless.toolkit.fuzz;

import dev.gapless.core.Criterion;
import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.proof.Certificate;
import dev.gapless.instances.Conversion;
import dev.gapless.instances.FrontReader;
import dev.gapless.instances.InstanceReader;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.instances.Json;
import dev.gapless.instances.ResultWriter;
import dev.gapless.instances.table.Tables;
import dev.gapless.testing.Needs;
import dev.gapless.testing.Xlsx;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.Certificates;
import dev.gapless.toolkit.Solve;
import dev.gapless.toolkit.Submission;
import dev.gapless.verify.certificate.CertificateChecker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each of our parsers, with sound input to start from. Whatever it is fed, it must read it or refuse it cleanly. */
enum Parser {
    JSON {
        @Override
        List<String> samples() {
            return Stream.concat(
                            EXAMPLES.stream().map(InstanceWriter::json),
                            Stream.of(
                                            GENERAL_SHOP,
                                            "{'duration_matrix':[[1,2],[3,4]],'machines_matrix':[[0,1],[1,0]]}",
                                            "{'a':{'duration_matrix':[[1]],'machines_matrix':[[0]]}}",
                                            "{'machines':1,'jobs':[[[{'machine':0,'processing':1}]]]}",
                                            "{'machines':1,'jobs':1,'data':"
                                                    + "[{'job':0,'operation':0,'machine':0,'duration':1}]}")
                                    .map(text -> text.replace('\'', '"')))
                    .toList();
        }

        @Override
        void read(byte[] bytes, Path folder) {
            instance(folder.resolve("a.json"), bytes);
        }
    },
    CLASSIC {
        @Override
        List<String> samples() {
            return List.of(
                    "# two jobs\n2 2\n0 3 1 4\n1 2 0 5\n",
                    "2 3 1.5\n2 2 1 4 2 5 1 3 6\n1 1 2 7\n",
                    "2 3\n5 6 7\n8 9 10\n1 2 3\n3 2 1\n",
                    "1 3\n2 2 1\n0 5 2 6\n1 7\n",
                    "Nb of jobs, Nb of Machines\n2 2 11 12 30 20\nTimes\n5 6\n7 8\nMachines\n1 2\n2 1\n",
                    "prose\n+++\ninstance a\n+++\nsmall\n1 2\n0 5 1 6\n+++\n",
                    PROJECT);
        }

        @Override
        void read(byte[] bytes, Path folder) {
            instance(folder.resolve("a.txt"), bytes);
        }
    },
    /** Has no header, so the file's name gives its size. */
    TARDINESS {
        @Override
        List<String> samples() {
            return List.of("  26  24  79   1  10   9\n  30  -4  95\n");
        }

        @Override
        void read(byte[] bytes, Path folder) {
            instance(folder.resolve("wt3.txt"), bytes);
        }
    },
    TABLE {
        @Override
        List<String> samples() {
            return Stream.concat(
                            EXAMPLES.stream()
                                    .map(each -> Conversion.of(each, "csv").text()),
                            Stream.of(
                                    "sep=;\r\nPlan\r\n\r\nJob ID;Step;Resource;Time (min);Note\r\na;1;X;1,5;\"x\"\r\n",
                                    "job\top\tX\tY\na\t0\t1.5\t2\na\t1\t4\t-\n"))
                    .toList();
        }

        @Override
        void read(byte[] bytes, Path folder) {
            instance(folder.resolve("a.csv"), bytes);
        }
    },
    /** Takes a line for each part and zips them itself, as changed bytes in an archive only ever break a checksum. */
    WORKBOOK {
        @Override
        List<String> samples() {
            return Stream.of("job,op,machine,time,due\na,1,X,1.5,4\na,2,Y,2,4", "job,p,d,machines\na,3,4,2")
                    .map(table -> String.join("\n", Xlsx.parts(table).values()))
                    .toList();
        }

        @Override
        void read(byte[] bytes, Path folder) {
            Map<String, String> parts = new LinkedHashMap<>();
            Iterator<String> lines =
                    new String(bytes, StandardCharsets.UTF_8).lines().iterator();
            Xlsx.parts("a").keySet().forEach(name -> parts.put(name, lines.hasNext() ? lines.next() : ""));
            instance(folder.resolve("a.xlsx"), Tables.isWorkbook(bytes) ? bytes : Xlsx.zip(parts));
        }
    },
    SOLUTION {
        @Override
        List<String> samples() {
            List<String> samples = new ArrayList<>(List.of("[2,0,1]", "# objective: 7\n1 2 3 1 2 3"));
            for (Instance instance : EXAMPLES) {
                Result result = Solve.run(Catalogue.builtIn(), instance, BRIEF);
                samples.add(Json.write(ResultWriter.document(result)));
                samples.add(result.schedule().entries().stream()
                        .map(entry -> entry.job() + "," + entry.machine() + "," + entry.start() + "," + entry.end())
                        .collect(Collectors.joining("\n", "job,machine,start,end\n", "\n")));
                samples.add(result.schedule().entries().stream()
                        .collect(Collectors.groupingBy(
                                Schedule.Entry::machine,
                                TreeMap::new,
                                Collectors.mapping(Schedule.Entry::job, Collectors.joining(" "))))
                        .entrySet()
                        .stream()
                        .map(order -> order.getKey() + ": " + order.getValue())
                        .collect(Collectors.joining("\n")));
            }
            return samples;
        }

        @Override
        void read(byte[] bytes, Path folder) {
            Path file = written(folder.resolve("solution"), bytes);
            forAnyExample(instance -> Submission.read(file, instance, note -> {}));
        }
    },
    FRONT {
        @Override
        List<String> samples() {
            return List.of(
                    "# mine\nmakespan,max_workload,total-workload\n11,9,34\n12;8;32\n",
                    "{\"points\":[{\"makespan\":11,\"max-workload\":9,\"total-workload\":34}]}");
        }

        @Override
        void read(byte[] bytes, Path folder) {
            FrontReader.read(written(folder.resolve("front"), bytes), Criterion.LOADS);
        }
    },
    CERTIFICATE {
        @Override
        List<String> samples() {
            return EXAMPLES.stream()
                    .map(instance ->
                            Json.write(Certificates.document(Certificates.make(instance, null, 0.05, () -> false))))
                    .toList();
        }

        @Override
        void read(byte[] bytes, Path folder) {
            Certificate certificate = Certificates.read(written(folder.resolve("certificate"), bytes));
            // Past the hash, which changed input would never match.
            forAnyExample(instance -> CertificateChecker.bound(instance, certificate.support()));
        }
    },
    PROOF {
        @Override
        List<String> samples() {
            return ProvenShops.proofs();
        }

        @Override
        void read(byte[] bytes, Path folder) {
            ProvenShops.check(bytes);
        }
    };

    private static final String GENERAL_SHOP = """
            {'problem':'shop','objective':{'earliness':1,'setup-time':0.1},'resources':{'r':2},
             'machines':{'A':{'down':[[8,12]],'setups':{'x':{'y':2}},'first-setups':{}}},
             'setups':{'y':{'x':5}},'first-setups':{'x':1},
             'jobs':[{'due':5,'family':'y','operations':[{'machines':{'B':2},'fixed-start':1}]},
              {'release':2,'due':9,'deadline':30,'earliness-weight':2,'after':['J1'],'family':'x','operations':[{'B':3},
               {'machines':{'A':4},'family':'y','min-wait':1,'max-wait':6,'resumable':true,'uses':{'r':1}}]}]}""";
    private static final String PROJECT = """
            jobs (incl. supersource/sink ): 4
            - renewable : 1 R
            - nonrenewable : 0 N
            - doubly constrained : 0 D
            PROJECT INFORMATION:
            1 2 0 5 1 5
            PRECEDENCE RELATIONS:
            1 1 1 2
            2 1 1 3
            3 1 1 4
            4 1 0
            REQUESTS/DURATIONS:
            1 1 0 0
            2 1 3 2
            3 1 2 1
            4 1 0 0
            RESOURCEAVAILABILITIES:
            2
            """;
    private static final SolveOptions BRIEF =
            SolveOptions.defaults().withMethod("local-search").withThreads(1).withIterations(50);
    private static final List<Instance> EXAMPLES = Stream.of(
                    "late-work", "multi-route-s8", "flexible-3x5", "parallel-et", "preemptive-jit")
            .map(name -> InstanceReader.read(
                    Needs.root().resolve("examples/" + name + ".json"), ReadOptions.NONE, note -> {}))
            .toList();

    abstract List<String> samples();

    /** Reads the bytes from a file in the folder. Anything thrown but an InputException is a fault. */
    abstract void read(byte[] bytes, Path folder);

    private static void instance(Path file, byte[] bytes) {
        Instance instance = InstanceReader.read(written(file, bytes), ReadOptions.NONE, note -> {});
        Instance again;
        try {
            again = InstanceReader.read(InstanceWriter.json(instance), "again.json", ReadOptions.NONE, note -> {});
        } catch (InputException refused) {
            throw new AssertionError("what we wrote cannot be read", refused);
        }
        if (!again.equals(instance)) {
            throw new AssertionError(instance + " came back as " + again);
        }
        Problem.of(instance);
    }

    private static void forAnyExample(Consumer<Instance> reading) {
        List<InputException> refusals = new ArrayList<>();
        for (Instance instance : EXAMPLES) {
            try {
                reading.accept(instance);
            } catch (InputException refused) {
                refusals.add(refused);
            }
        }
        if (refusals.size() == EXAMPLES.size()) {
            throw refusals.get(0);
        }
    }

    private static Path written(Path file, byte[] bytes) {
        try {
            return Files.write(file, bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
