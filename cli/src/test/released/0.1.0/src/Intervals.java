import com.google.ortools.sat.*;
import dev.gapless.api.*;
import dev.gapless.core.*;
import dev.gapless.core.method.*;
import dev.gapless.core.problem.*;
import dev.gapless.models.cp.*;
import dev.gapless.models.extend.*;
import dev.gapless.models.mip.*;
import java.math.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

public final class Intervals implements CpFormulation<Shop, ShopSolution> {
    public MethodInfo info() {
        return MethodInfo.exact("cp-intervals", "An interval for each operation.");
    }

    public Class<Shop> problemType() {
        return Shop.class;
    }

    public Built<ShopSolution> build(Shop shop, CpModel model, long ceiling) {
        IntVar makespan = model.newIntVar(0, shop.horizon(), "makespan");
        IntVar[] start = new IntVar[shop.operations()];
        Arrays.setAll(start, op -> model.newIntVar(0, shop.horizon(), "s" + op));
        for (int op = 0; op < start.length; op++) {
            model.addLessOrEqual(LinearExpr.affine(start[op], 1, shop.shortest(op)), shop.isLast(op) ? makespan : start[op + 1]);
        }
        IntStream.range(0, shop.machines()).forEach(machine -> model.addNoOverlap(IntStream.range(0, start.length)
                .filter(op -> shop.optionOn(op, machine) >= 0 && shop.shortest(op) > 0)
                .mapToObj(op -> model.newFixedSizeIntervalVar(start[op], shop.shortest(op), "i" + op))
                .toList()));
        int[] options = IntStream.range(0, start.length).map(shop::firstOption).toArray();
        return new Built<>(makespan, values -> new ShopSolution(options, Arrays.stream(start).mapToLong(values::of).toArray()));
    }
}
