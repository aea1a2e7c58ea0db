package dev.gapless.toolkit;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Result;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.problem.Shop;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.toolkit.auto.ProvingAuto;
import dev.gapless.verify.proof.BadProof;
import dev.gapless.verify.proof.ProofChecker;
import dev.gapless.verify.proof.Proven;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Writes and checks proofs of a shop's bound or infeasibility (see docs/proofs.md). */
public final class Proofs {
    private static final int BUFFER_BYTES = 1 << 16;

    private Proofs() {}

    /** The instance as a shop. The other problems have no proofs, and are refused. */
    public static ShopInstance requireShop(Instance instance) {
        if (instance instanceof ShopInstance shop) {
            return shop;
        }
        throw new RefusedException("--proof is for shops, and " + instance.name() + " is "
                + instance.kind().label() + ". Use --certificate for a bound that verify can recheck.");
    }

    /** Refuses every method but the one that writes proofs. */
    public static void requireAuto(String method) {
        if (!method.equals("auto")) {
            throw new RefusedException("method " + method + " writes no proof; only auto does."
                    + " Leave out --method, and give that method's schedule as --start if you wish.");
        }
    }

    /**
     * Solves with {@code auto}, and writes the proof of the result's bound or infeasibility without checking it.
     *
     * @throws OutOfMemoryError if memory ran out before the proof was written
     */
    public static Result solve(ShopInstance shop, SolveOptions options, Path file) {
        Solve solve = start(shop, options, file, System.nanoTime());
        Result result = solve.await(progress -> {});
        if (solve.ranOutOfMemory()) {
            throw new OutOfMemoryError("no proof was written to " + file);
        }
        return result;
    }

    /**
     * Starts such a solve, which may pass its time limit while it writes. There is no proof if it {@linkplain
     * Solve#ranOutOfMemory ran out of memory}.
     */
    public static Solve start(ShopInstance shop, SolveOptions options, Path file, long startNanos) {
        requireAuto(options.method());
        return Solve.startProving(ProvingAuto.writingTo(file), new Shop(shop), options, startNanos);
    }

    /**
     * What the proof shows of this shop. The file may be compressed with gzip, whatever its name.
     *
     * @throws BadProof if it shows nothing; its line is 0 if not even the first can be decompressed
     * @throws InputException if the file cannot be read
     */
    public static Proven check(ShopInstance shop, Path file) {
        try (InputStream stored = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
                InputStream text = compressed(stored) ? new GZIPInputStream(stored, BUFFER_BYTES) : stored) {
            return ProofChecker.check(shop, InstanceWriter.hash(shop), text);
        } catch (ZipException | EOFException damaged) {
            throw new BadProof(0, "the compressed file is cut short or damaged");
        } catch (IOException failure) {
            String reason = failure instanceof NoSuchFileException
                    ? "there is no such file"
                    : failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
            throw new InputException(
                    "cannot read the proof " + file + ": " + reason + ". Name the file that solve --proof wrote.",
                    failure);
        }
    }

    private static boolean compressed(InputStream stored) throws IOException {
        stored.mark(2);
        int magic = stored.read() | stored.read() << 8;
        stored.reset();
        return magic == GZIPInputStream.GZIP_MAGIC;
    }
}
