package dev.gapless.verify.certificate;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.proof.Certificate;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;

/** The entry to the checks. It sees neither a certificate's hash nor its claim, so its answer rests on neither. */
public final class CertificateChecker {
    private CertificateChecker() {}

    /** A value that no schedule of the instance is below. Throws {@link InputException} if the data is malformed. */
    public static BigDecimal bound(Instance instance, Certificate.Support support) {
        return Decimals.plain(derive(instance, support));
    }

    private static BigDecimal derive(Instance instance, Certificate.Support support) {
        if (instance instanceof ParallelInstance parallel && support instanceof Certificate.Prefixes prefixes) {
            return new PrefixCheck(parallel).bound(prefixes);
        }
        if (instance instanceof PreemptiveInstance machine && support instanceof Certificate.UnitPrices prices) {
            return new UnitPriceCheck(machine, prices).bound();
        }
        if (instance instanceof ShopInstance shop) {
            boolean lateWork = shop.objective() instanceof ShopObjective.LateWork;
            if (lateWork && support instanceof Certificate.MachinePrices prices) {
                return new MachinePriceCheck(shop, prices).bound();
            }
            if (!lateWork && support instanceof Certificate.BottleneckSet set) {
                return new LoadCheck(shop, set).bound();
            }
            if (!lateWork && support instanceof Certificate.MachineShares shares) {
                return new LoadCheck(shop, shares.bottleneck()).bound(shares);
            }
        }
        throw Guards.malformed("its kind, " + support.kind() + ", does not apply to this problem and objective");
    }
}
