package org.maxplus.core;

import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a program can rely on in the package, a fact a line. {@link #main} prints them, to record a release. */
final class PublicApi {
    private static final int BINDING =
            ~(Modifier.SYNCHRONIZED | Modifier.STRICT | Modifier.TRANSIENT | Modifier.VOLATILE);

    private PublicApi() {}

    public static void main(String[] none) throws IOException, URISyntaxException, ClassNotFoundException {
        types().stream().flatMap(type -> facts(type, false).stream()).forEach(System.out::println);
    }

    static List<Class<?>> types() throws IOException, URISyntaxException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        try (Stream<Path> files = Files.list(
                Path.of(MaxPlus.class.getResource("MaxPlus.class").toURI()).getParent())) {
            for (String name :
                    files.map(file -> file.getFileName().toString()).sorted().toList()) {
                if (name.endsWith(".class")) {
                    types.add(Class.forName("org.maxplus.core." + name.replace(".class", "")));
                }
            }
        }
        return types.stream().filter(PublicApi::isVisible).toList();
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** A member may move to a supertype, so today's facts take in the inherited ones. */
    static List<String> facts(Class<?> type, boolean inherited) {
        TreeSet<String> facts = new TreeSet<>();
        facts.add("is " + type.toGenericString() + (type.isSealed() && !type.isEnum() ? ", sealed" : ""));
        supertypes(type).forEach(supertype -> facts.add("is a " + supertype));
        if (!Modifier.isFinal(type.getModifiers())) {
            facts.add("leaves to subtypes "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(method -> signature(method, method.toGenericString()))
                            .sorted()
                            .toList());
        }
        for (int k = 0; type.isEnum() && k < type.getEnumConstants().length; k++) {
            facts.add("has the constant " + ((Enum<?>) type.getEnumConstants()[k]).name() + " at " + k);
        }
        Stream.of(type.getDeclaredConstructors()).forEach(one -> add(facts, one, one.toGenericString()));
        Stream.concat(
                        Stream.of(type.getDeclaredFields()),
                        Stream.of(type.getFields()).filter(any -> inherited))
                .forEach(one -> add(facts, one, one.toGenericString()));
        Stream.concat(
                        Stream.of(type.getDeclaredMethods()),
                        Stream.of(type.getMethods()).filter(any -> inherited))
                .forEach(one -> add(facts, one, one.toGenericString()));
        return facts.stream()
                .map(fact -> (type.getName() + " " + fact).replace("org.maxplus.core.", ""))
                .toList();
    }

    private static void add(TreeSet<String> facts, Member member, String generic) {
        if (isVisible(member.getModifiers()) && !member.isSynthetic()) {
            facts.add("has " + signature(member, generic));
        }
    }

    private static String signature(Member member, String generic) {
        String bare = generic.replaceFirst(
                        "^((public|protected|abstract|default|static|final|synchronized|transient|volatile) )*", "")
                .replace(member.getDeclaringClass().getName() + "." + member.getName(), member.getName());
        boolean isDefault = member instanceof Method method && method.isDefault();
        return Modifier.toString(member.getModifiers() & BINDING) + (isDefault ? " default " : " ") + bare;
    }

    private static Stream<String> supertypes(Class<?> type) {
        Stream<Type> direct =
                Stream.concat(Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
        Stream<Class<?>> raw = Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(
                direct.filter(Objects::nonNull).map(Type::getTypeName).filter(name -> !isHidden(name)),
                raw.filter(one -> one != null && one.getName().startsWith("org.maxplus."))
                        .flatMap(PublicApi::supertypes));
    }

    private static boolean isHidden(String name) {
        try {
            return !isVisible(Class.forName(name.replaceFirst("<.*", "")));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
