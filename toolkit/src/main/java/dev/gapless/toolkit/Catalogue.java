package dev.gapless.toolkit;

import dev.gapless.core.InputException;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.RefusedException;
import dev.gapless.core.method.Method;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Modelled;
import dev.gapless.core.text.Spelling;
import dev.gapless.models.NativeSolvers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The known methods, and which of them apply to an instance. One name may serve several problems. */
public record Catalogue(List<Method<?, ?>> methods) {
    public Catalogue {
        methods = List.copyOf(methods);
    }

    public static Catalogue builtIn() {
        return new Catalogue(BuiltInMethods.all());
    }

    /** These methods and more, none of which may take a name that its problem already has. */
    public Catalogue with(List<Method<?, ?>> more) {
        List<Method<?, ?>> all = new ArrayList<>(methods);
        for (Method<?, ?> method : more) {
            String name = method.info().name();
            if (!name.matches("[a-z0-9][a-z0-9-]*")) {
                throw new InputException(
                        "a method is called \"" + name + "\"; expected lower-case letters, digits and hyphens.");
            }
            if (all.stream()
                    .anyMatch(other -> other.problemType() == method.problemType()
                            && other.info().name().equals(name))) {
                throw new InputException(
                        "two methods for one problem are called " + name + "; give yours another name.");
            }
            all.add(method);
        }
        return new Catalogue(all);
    }

    /** The methods of these names, which must be known. */
    public Catalogue only(List<String> names) {
        names.forEach(this::requireKnown);
        return new Catalogue(methods.stream()
                .filter(method -> names.contains(method.info().name()))
                .toList());
    }

    public List<Method<?, ?>> of(ProblemKind kind) {
        Class<?> type = switch (kind) {
            case SHOP -> Shop.class;
            case PARALLEL_ET -> ParallelMachines.class;
            case PREEMPTIVE_JIT -> PreemptiveMachine.class;
        };
        return methods.stream().filter(method -> method.problemType() == type).toList();
    }

    public List<Method<?, ?>> applicableTo(Problem<?> problem) {
        return of(problem.instance().kind()).stream()
                .filter(method -> refusal(method, problem).isEmpty())
                .toList();
    }

    /** Refuses a name that no problem knows. */
    public void requireKnown(String name) {
        List<String> names =
                methods.stream().map(method -> method.info().name()).distinct().toList();
        if (!names.contains(name)) {
            throw new InputException("unknown method \"" + name + "\". " + Spelling.advice(name, names));
        }
    }

    /** The method of this name for the problem, or a {@link RefusedException} that says why not and names others. */
    public Method<?, ?> find(String name, Problem<?> problem) {
        requireKnown(name);
        ProblemKind kind = problem.instance().kind();
        Method<?, ?> method = of(kind).stream()
                .filter(each -> each.info().name().equals(name))
                .findFirst()
                .orElseThrow(() -> refused(name, problem, "it does not solve " + kind.label()));
        refusal(method, problem).ifPresent(reason -> {
            throw refused(name, problem, reason);
        });
        return method;
    }

    /** Loads what a method needs before its clock starts, so that it is not charged for what others then get free. */
    public static void prepare(Method<?, ?> method) {
        if (method instanceof Modelled<?, ?>) {
            NativeSolvers.load();
        }
    }

    /** Why a method of the problem's kind does not apply, if it does not. */
    public static Optional<String> refusal(Method<?, ?> method, Problem<?> problem) {
        return new Support(method.info().features()).refusal(problem.features()).or(() -> ownRefusal(method, problem));
    }

    RefusedException refused(String name, Problem<?> problem, String reason) {
        String others = applicableTo(problem).stream()
                .map(method -> method.info().name())
                .filter(other -> !other.equals(name))
                .collect(Collectors.joining(", "));
        return new RefusedException("method " + name + " does not apply to "
                + problem.instance().name() + ": " + reason.replaceFirst("\\.$", "") + ". These do: " + others + ".");
    }

    private static <P extends Problem<S>, S> Optional<String> ownRefusal(Method<P, S> method, Problem<?> problem) {
        return method.refusal(method.problemType().cast(problem));
    }
}
