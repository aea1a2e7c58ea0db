package dev.gapless.api;

import dev.gapless.core.Criterion;
import dev.gapless.core.Front;
import dev.gapless.core.Instance;
import dev.gapless.core.Progress;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.Verdict;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.problem.Problem;
import dev.gapless.instances.FrontWriter;
import dev.gapless.instances.InstanceReader;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.instances.Json;
import dev.gapless.instances.OutputFile;
import dev.gapless.instances.ResultWriter;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.mip.MipFormulation;
import dev.gapless.models.mip.MipMethod;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.ModelExport;
import dev.gapless.toolkit.Plugins;
import dev.gapless.toolkit.Solve;
import dev.gapless.toolkit.Submission;
import dev.gapless.toolkit.crosscheck.CheckedProblem;
import dev.gapless.toolkit.crosscheck.Crosscheck;
import dev.gapless.toolkit.front.FrontSolve;
import dev.gapless.verify.Verifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads, solves and verifies scheduling problems.
 *
 * <pre>{@code
 * Gapless gapless = Gapless.create();
 * Instance instance = gapless.read(Path.of("ft10.txt"));
 * Result result = gapless.solve(instance, SolveOptions.defaults().withTimeLimit(10));
 * System.out.println(result.status() + " " + result.objective());
 * }</pre>
 *
 * <p>It is immutable, may be called from any number of threads, and never prints or ends the process. Whatever the
 * caller can put right is an {@link dev.gapless.core.InputException}. A method that fails, or whose answer does not
 * pass the verifier, gives an {@link dev.gapless.core.InternalFault} and no result.
 */
public final class Gapless {
    private final Catalogue catalogue;

    private Gapless(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** With our own methods, and those that {@link java.util.ServiceLoader} finds on the class path. */
    public static Gapless create() {
        return new Gapless(Plugins.catalogue(List.of()));
    }

    /** A copy that also knows the methods in these jars, which may use each other's classes. */
    public Gapless withPlugins(Path... jars) {
        return new Gapless(catalogue.with(Plugins.in(List.of(jars))));
    }

    /** A copy that also knows this heuristic or search. */
    public Gapless with(Method<?, ?> method) {
        return new Gapless(catalogue.with(List.of(method)));
    }

    /** A copy that also knows this CP-SAT formulation. */
    public Gapless with(CpFormulation<?, ?> formulation) {
        return with(new CpMethod<>(formulation));
    }

    /** A copy that also knows this MIP formulation. */
    public Gapless with(MipFormulation<?, ?> formulation) {
        return with(new MipMethod<>(formulation));
    }

    /** Reads an instance in any of the known formats, recognised by its content. */
    public Instance read(Path file) {
        return read(file, ReadOptions.NONE);
    }

    /** Reads an instance, and changes it as the options say. */
    public Instance read(Path file, ReadOptions options) {
        return read(file, options, note -> {});
    }

    /** Reads an instance, and tells {@code notes} of whatever had to be assumed, such as the machines' numbering. */
    public Instance read(Path file, ReadOptions options, Consumer<String> notes) {
        return InstanceReader.read(file, options, notes);
    }

    /** The methods that apply to an instance. */
    public List<MethodInfo> methods(Instance instance) {
        return catalogue.applicableTo(Problem.of(instance)).stream()
                .map(Method::info)
                .toList();
    }

    /** Solves with {@link SolveOptions#defaults}. */
    public Result solve(Instance instance) {
        return solve(instance, SolveOptions.defaults());
    }

    /** Solves, and waits for the verified result. Interrupting the thread gives the best result so far. */
    public Result solve(Instance instance, SolveOptions options) {
        return start(instance, options).await();
    }

    /** Starts solving on other threads, so that it can be watched and cancelled. */
    public Solving<Result> start(Instance instance, SolveOptions options) {
        Solve solve = Solve.start(catalogue, instance, options, System.nanoTime());
        return new Solving<>(solve::await, solve::cancel);
    }

    /**
     * Computes a shop's Pareto front with the method auto, local-search or ngats, and waits for it.
     *
     * @param criteria any two or three terms to trade off; none for the makespan and both workloads
     */
    public Front front(Instance shop, SolveOptions options, Criterion... criteria) {
        return startFront(shop, options, criteria).await();
    }

    /** Starts computing a {@linkplain #front front}. Its progress has neither an objective nor a bound. */
    public Solving<Front> startFront(Instance shop, SolveOptions options, Criterion... criteria) {
        FrontSolve front = new FrontSolve(
                shop, criteria.length == 0 ? Criterion.LOADS : List.of(criteria), options, System.nanoTime());
        return new Solving<>(
                listener -> front.await(solve ->
                        solve.await(progress -> listener.accept(new Progress(progress.seconds(), null, null)))),
                front::cancel);
    }

    /** Checks a schedule from anywhere, and gives its objective or every violation. */
    public Verdict verify(Instance instance, Schedule schedule) {
        return Verifier.check(instance, schedule);
    }

    /** Checks a schedule in a file, in any of the forms that the verify command takes. */
    public Verdict verify(Instance instance, Path solution) {
        return Submission.read(solution, instance, note -> {}).verdict();
    }

    /** Reads a valid schedule in any of the forms that the verify command takes, for example to start from. */
    public Schedule readSchedule(Instance instance, Path solution) {
        return Submission.valid(solution, instance, note -> {});
    }

    /** Writes the model of the options' method, in the format that the file's name ends in: lp, mps or pbtxt. */
    public void export(Instance instance, SolveOptions options, Path file) {
        OutputFile target = new OutputFile(file, List.of());
        target.write(new ModelExport(catalogue, instance, options, target.ending())::writeTo);
    }

    /**
     * Holds a method against exhaustive enumeration, on so many small instances of each problem that it solves.
     * Some have mixed magnitudes, and now and then the method is also stopped at a random moment on a larger one.
     *
     * @return nothing if it passes; otherwise what is wrong, each time with the smallest failing instance as JSON
     */
    public List<String> crosscheck(String method, int count) {
        Crosscheck check = new Crosscheck(catalogue.only(List.of(method)), Crosscheck.SMALL_SECONDS);
        for (CheckedProblem kind : CheckedProblem.values()) {
            Arrays.stream(check.seeds(kind, false, 1, count)).forEach(seed -> check.checkSmall(kind, seed));
        }
        check.requireRuns();
        return check.failures().stream()
                .map(failure -> failure.complaint() + " on\n" + toJson(failure.instance()))
                .toList();
    }

    /** The text of an instance file. */
    public String toJson(Instance instance) {
        return InstanceWriter.json(instance);
    }

    /** The text of a result file. */
    public String toJson(Result result) {
        return Json.write(ResultWriter.document(result)) + "\n";
    }

    /** The text of a front file. */
    public String toJson(Front front) {
        return Json.write(FrontWriter.document(front)) + "\n";
    }
}
