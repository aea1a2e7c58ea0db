package dev.gapless.instances;

import dev.gapless.core.proof.Certificate;
import dev.gapless.core.text.Spelling;
import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.json.JsonValue;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Source;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes and reads the format {@code gapless-certificate/1}. What a certificate proves is for the checker to say. */
public final class CertificateJson {
    private static final String FORMAT = "gapless-certificate/1";
    private static final List<String> COMMON_KEYS = List.of("format", "kind", "instance-hash", "bound");
    private static final List<String> KINDS = List.of(
            Certificate.MachinePrices.KIND,
            Certificate.ShopPrices.KIND,
            Certificate.UnitPrices.KIND,
            Certificate.Prefixes.KIND,
            Certificate.BottleneckSet.KIND,
            Certificate.MachineShares.KIND);

    private CertificateJson() {}

    public static Map<String, Object> document(Certificate certificate) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("format", FORMAT);
        document.put("kind", certificate.kind());
        document.put("instance-hash", certificate.instanceHash());
        document.put("bound", certificate.claimedBound());
        document.putAll(members(certificate.support()));
        return document;
    }

    /** Reads a certificate's own file, or a result that holds one under "certificate". */
    public static Certificate read(Path file) {
        JsonValue whole = JsonTree.parse(Source.read(file));
        JsonValue root = whole.find("certificate").orElse(whole);
        if (!root.isObject() || !root.find("format").map(JsonValue::string).equals(Optional.of(FORMAT))) {
            throw root.error("found no certificate; expected \"format\": \"" + FORMAT
                    + "\", or a result with a \"certificate\". Make one with solve --certificate.");
        }
        Certificate.Support support = support(root);
        root.allowOnly(Stream.concat(COMMON_KEYS.stream(), members(support).keySet().stream())
                .toList());
        return new Certificate(
                root.get("instance-hash").string(), root.get("bound").number(), support);
    }

    private static Map<String, Object> members(Certificate.Support support) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (support instanceof Certificate.MachinePrices prices) {
            members.put("slot-width", prices.slotWidth());
            members.put("scale", prices.scale());
            members.put("prices", prices.prices());
        } else if (support instanceof Certificate.ShopPrices prices) {
            members.put("slot-width", prices.slotWidth());
            members.put("scale", prices.scale());
            members.put("prices", prices.machines());
            members.put("resource-prices", prices.resources());
        } else if (support instanceof Certificate.UnitPrices prices) {
            members.put("scale", prices.scale());
            members.put("prices", prices.prices());
        } else if (support instanceof Certificate.Prefixes prefixes) {
            members.put("due-prefix", prefixes.byDue());
            members.put("slack-prefix", prefixes.bySlack());
        } else if (support instanceof Certificate.BottleneckSet set) {
            members.put(
                    "operations",
                    set.operations().stream()
                            .map(each -> new TreeMap<>(Map.of("job", each.job(), "operation", each.operation())))
                            .toList());
        } else if (support instanceof Certificate.MachineShares shares) {
            members.putAll(members(shares.bottleneck()));
            members.put("scale", shares.scale());
            members.put("makespan", shares.makespan());
            members.put("max-workload", shares.maxWorkload());
        }
        return members;
    }

    private static Certificate.Support support(JsonValue root) {
        String kind = root.get("kind").string();
        return switch (kind) {
            case Certificate.MachinePrices.KIND ->
                new Certificate.MachinePrices(
                        root.get("slot-width").number(),
                        root.get("scale").number(),
                        root.get("prices").map(row -> row.list(JsonValue::number)));
            case Certificate.ShopPrices.KIND ->
                new Certificate.ShopPrices(
                        root.get("slot-width").number(),
                        root.get("scale").number(),
                        root.get("prices").map(row -> row.list(JsonValue::number)),
                        root.get("resource-prices").map(row -> row.list(JsonValue::number)));
            case Certificate.UnitPrices.KIND ->
                new Certificate.UnitPrices(
                        root.get("scale").number(), root.get("prices").list(JsonValue::number));
            case Certificate.Prefixes.KIND ->
                new Certificate.Prefixes(
                        root.get("due-prefix").list(JsonValue::string),
                        root.get("slack-prefix").list(JsonValue::string));
            case Certificate.BottleneckSet.KIND -> bottleneck(root);
            case Certificate.MachineShares.KIND ->
                new Certificate.MachineShares(
                        bottleneck(root),
                        root.get("scale").number(),
                        root.get("makespan").map(JsonValue::number),
                        root.get("max-workload").map(JsonValue::number));
            default ->
                throw root.get("kind").error("unknown kind " + Place.quote(kind) + ". " + Spelling.advice(kind, KINDS));
        };
    }

    private static Certificate.BottleneckSet bottleneck(JsonValue root) {
        return new Certificate.BottleneckSet(root.get("operations").list(item -> {
            item.allowOnly(List.of("job", "operation"));
            return new Certificate.ForcedOperation(
                    item.get("job").string(), item.get("operation").count("operation"));
        }));
    }
}
