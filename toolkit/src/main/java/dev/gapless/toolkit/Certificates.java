package dev.gapless.toolkit;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.proof.Certificate;
import dev.gapless.instances.CertificateJson;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.verify.certificate.CertificateChecker;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Makes, checks, writes and reads bound certificates (see docs/certificates.md). */
public final class Certificates {
    /** The rest of the time is for checking what was found. */
    private static final double SEARCH_SHARE = 0.7;

    private Certificates() {}

    /**
     * What supports the best checkable bound found in the time: a trivial one if there is nothing better. Passes of
     * near-linear time over the instance are made however short the limit is.
     *
     * @param bestKnownValue the objective of some schedule, at which the search may stop
     * @param cancelled the search also ends once this holds
     */
    public static Certificate make(
            Instance instance, @Nullable BigDecimal bestKnownValue, double seconds, BooleanSupplier cancelled) {
        CertificateChecker.requireSupported(instance);
        CertificateSearch search = new CertificateSearch(bestKnownValue, SEARCH_SHARE * seconds, cancelled);
        String hash = InstanceWriter.hash(instance);
        return search.candidates(instance).stream()
                .map(support -> new Certificate(hash, CertificateChecker.bound(instance, support), support))
                .reduce((first, next) -> next.claimedBound().compareTo(first.claimedBound()) > 0 ? next : first)
                .orElseThrow();
    }

    /** Refuses, by name, the features that certificates do not cover. */
    public static void requireSupported(Instance instance) {
        CertificateChecker.requireSupported(instance);
    }

    /** The bound that the checker derives. Throws {@link InputException} for a foreign or malformed certificate. */
    public static BigDecimal check(Instance instance, Certificate certificate) {
        String hash = InstanceWriter.hash(instance);
        if (!hash.equals(certificate.instanceHash())) {
            throw new InputException("the certificate is for another instance or objective: its instance-hash is not "
                    + hash + ". Give the file and the options that it was made with.");
        }
        return CertificateChecker.bound(instance, certificate.support());
    }

    public static Map<String, Object> document(Certificate certificate) {
        return CertificateJson.document(certificate);
    }

    /** Reads a certificate's own file, or a result that holds one under "certificate". */
    public static Certificate read(Path file) {
        return CertificateJson.read(file);
    }
}
