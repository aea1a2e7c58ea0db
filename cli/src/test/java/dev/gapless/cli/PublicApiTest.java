package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.gapless.core.Internal;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is public and not marked internal is promised to users, and must be listed in public-api.txt. */
class PublicApiTest {
    private static final List<Class<?>> API = ArchitectureTest.PRODUCT.stream()
            .filter(type -> !type.isAnonymousClass() && !type.getName().endsWith("package-info"))
            .<Class<?>>map(JavaClass::reflect)
            .filter(PublicApiTest::isApi)
            .sorted(Comparator.comparing(Class::getName))
            .toList();

    @Test
    void signaturesArePinned() throws IOException {
        List<String> now = API.stream()
                .flatMap(PublicApiTest::signatures)
                .map(line -> line.replaceAll("\\b(java\\.[a-z.]+|dev\\.gapless\\.)", ""))
                .toList();
        Files.write(Files.createDirectories(Needs.root().resolve("cli/target")).resolve("public-api.txt"), now);
        assertThat(now)
                .as("A line may never go or change. To promise a new one, copy"
                        + " cli/target/public-api.txt over the list.")
                .containsExactlyElementsOf(Files.readAllLines(Needs.root().resolve("config/public-api.txt")));
    }

    @Test
    void noSignatureNamesAnInternalType() {
        Pattern ours = Pattern.compile("dev\\.gapless\\.[a-z.]+[A-Z][\\w$]*");
        assertThat(API.stream()
                        .flatMap(PublicApiTest::signatures)
                        .flatMap(line -> ours.matcher(line).results())
                        .map(MatchResult::group)
                        .distinct())
                .isSubsetOf(API.stream().map(Class::getName).toList());
    }

    private static boolean isApi(Class<?> type) {
        return isOpen(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && !type.getPackage().isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
    }

    private static Stream<String> signatures(Class<?> type) {
        String parents = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(parent -> parent.getTypeName())
                .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum.*)"))
                .map(name -> " : " + name)
                .collect(Collectors.joining());
        // Later Javas print more of a type than its modifiers and parameters, so the line is made here.
        String kind = type.isInterface()
                ? "interface"
                : type.isEnum()
                        ? "enum"
                        : type.isRecord()
                                ? "record"
                                : Modifier.toString(type.getModifiers() & (Modifier.FINAL | Modifier.ABSTRACT))
                                        + " class";
        Stream<String> members = Stream.of(
                        open(type.getDeclaredFields()).map(field -> field.toGenericString()),
                        open(type.getDeclaredConstructors()).map(constructor -> constructor.toGenericString()),
                        open(type.getDeclaredMethods())
                                .filter(method -> !method.getName()
                                        .matches(type.isEnum() ? "values|valueOf" : "equals|hashCode|toString"))
                                .map(method -> method.toGenericString()))
                .flatMap(each -> each)
                .map(line -> "  " + line.replace("public ", "").replace(type.getName() + ".", ""))
                .sorted();
        return Stream.concat(Stream.of(kind.strip() + " " + type.getName() + parents), members);
    }

    private static <T extends AccessibleObject & Member> Stream<T> open(T[] members) {
        return Stream.of(members)
                .filter(member -> isOpen(member.getModifiers())
                        && !member.isSynthetic()
                        && !member.isAnnotationPresent(Internal.class));
    }

    private static boolean isOpen(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
