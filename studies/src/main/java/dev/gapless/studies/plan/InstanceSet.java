package dev.gapless.studies.plan;

import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.instances.InstanceReader;
import dev.gapless.instances.InstanceWriter;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where some of a study's instances come from. */
public interface InstanceSet {
    List<Member> load(Consumer<String> notes);

    /**
     * An instance with its place in the study.
     *
     * @param group null for the default, which goes by size
     * @param methods empty for the study's own
     */
    record Member(Instance instance, @Nullable String group, List<String> methods) {}

    /** The same instances, as if they had been saved and were read with these options. */
    default InstanceSet readWith(ReadOptions options) {
        return options.equals(ReadOptions.NONE)
                ? this
                : notes -> load(notes).stream()
                        .map(each -> new Member(
                                InstanceReader.read(
                                        InstanceWriter.json(each.instance), each.instance.name(), options, notes),
                                each.group,
                                each.methods))
                        .toList();
    }

    /** The same instances, run by these methods in place of the study's. */
    default InstanceSet runBy(List<String> methods) {
        return notes -> load(notes).stream()
                .map(each -> new Member(each.instance, each.group, methods))
                .toList();
    }
}
