package dev.gapless.verify.certificate;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import dev.gapless.core.proof.Certificate;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;

/** The entry to the checks. It sees neither a certificate's hash nor its claim, so its answer rests on neither. */
public final class CertificateChecker {
    private CertificateChecker() {}

    /** A value that no schedule of the instance is below. Throws {@link InputException} if the data is malformed. */
    public static BigDecimal bound(Instance instance, Certificate.Support support) {
        requireSupported(instance);
        return Decimals.plain(derive(instance, support));
    }

    /** Refuses an instance with a feature under which the bounds have not been shown to hold. */
    public static void requireSupported(Instance instance) {
        Support covered = instance instanceof ShopInstance shop && JobShares.exist(shop)
                ? Support.GENERAL
                : Support.CLASSIC.and(Feature.EARLINESS_FROM_COMPLETION);
        covered.require(Feature.of(instance), "a certificate");
    }

    /** Whether the kinds other than {@link Certificate.ShopPrices} can apply to a shop. */
    public static boolean isClassic(ShopInstance shop) {
        return Support.CLASSIC.refusal(Feature.of(shop)).isEmpty();
    }

    private static BigDecimal derive(Instance instance, Certificate.Support support) {
        if (instance instanceof ParallelInstance parallel && support instanceof Certificate.Prefixes prefixes) {
            return new PrefixCheck(parallel).bound(prefixes);
        }
        if (instance instanceof PreemptiveInstance machine && support instanceof Certificate.UnitPrices prices) {
            return new UnitPriceCheck(machine, prices).bound();
        }
        if (instance instanceof ShopInstance shop && support instanceof Certificate.ShopPrices prices) {
            return new ShopPriceCheck(shop, prices).bound();
        }
        if (instance instanceof ShopInstance shop && isClassic(shop)) {
            boolean lateWork = Feature.of(shop).contains(Feature.LATE_WORK);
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
