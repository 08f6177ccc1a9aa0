package io.github.pinchmap.released;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program can rely on in a Java type, as one fact a line. */
final class ApiListing {
    static final String ROOT = "io.github.pinchmap.";

    private static final String EXTENSIBLE = "can be extended";
    private static final String DEMAND = "subtypes must write ";

    private ApiListing() {}

    /** The facts to record. Members that come from the JDK or the engine are theirs to keep. */
    static Set<String> of(Class<?> type) {
        return facts(type, false);
    }

    /** The recorded facts about a type that no longer hold, and any new demand on its subtypes. */
    static List<String> breaks(Collection<String> recorded, Class<?> type) {
        Set<String> today = facts(type, true);
        List<String> breaks = new ArrayList<>();
        for (String fact : recorded) {
            if (!fact.startsWith(DEMAND) && !today.contains(fact) && !today.contains(fact.replace("protected ", ""))) {
                breaks.add("lost: " + fact);
            }
        }
        if (recorded.contains(EXTENSIBLE)) {
            today.stream()
                    .filter(fact -> fact.startsWith(DEMAND) && !recorded.contains(fact))
                    .forEach(fact -> breaks.add("new: " + fact));
        }
        return breaks;
    }

    private static Set<String> facts(Class<?> type, boolean withForeignMembers) {
        List<String> facts = new ArrayList<>();
        facts.add(Modifier.toString(type.getModifiers() & Modifier.PUBLIC) + " " + kind(type)
                + variables(type.getTypeParameters()));
        boolean extensible = isExtensible(type);
        if (extensible) {
            facts.add(EXTENSIBLE);
            demands(type).forEach(method -> facts.add(DEMAND + call(method.getName(), method)));
        }
        RecordComponent[] components = type.isRecord() ? type.getRecordComponents() : new RecordComponent[0];
        for (int at = 0; at < components.length; at++) {
            facts.add("component " + at + " " + components[at].getName());
        }
        String making = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
        for (Constructor<?> constructor : visible(type.getDeclaredConstructors())) {
            facts.add(access(constructor) + call(making, constructor) + checkedExceptions(constructor));
            if (withForeignMembers) {
                facts.add(access(constructor) + call("super", constructor) + checkedExceptions(constructor));
            }
        }
        for (Class<?> owner : lineage(type)) {
            supertypes(owner).forEach(supertype -> facts.add("is a " + supertype.getTypeName()));
            if (withForeignMembers || owner.getName().startsWith(ROOT)) {
                visible(owner.getDeclaredFields()).forEach(field -> facts.add(field(field)));
                visible(owner.getDeclaredMethods()).stream()
                        .filter(method -> !isHidden(method, type))
                        .forEach(method -> addMethod(method, extensible, facts));
            }
        }
        return facts.stream()
                .map(fact -> fact.replace(ROOT, "").replaceAll("java\\.lang\\.(?=[A-Z])", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String kind(Class<?> type) {
        return type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    private static boolean isExtensible(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || !visible(type.getDeclaredConstructors()).isEmpty());
    }

    private static Stream<Method> demands(Class<?> type) {
        return lineage(type).stream()
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isHidden(method, type));
    }

    /** Whether a nearer declaration takes this method's place in a type. */
    private static boolean isHidden(Method method, Class<?> type) {
        Class<?> owner = method.getDeclaringClass();
        if (owner != type && owner.isInterface() && Modifier.isStatic(method.getModifiers())) {
            return true;
        }
        return lineage(type).stream()
                .filter(other -> other != owner
                        && (owner.isAssignableFrom(other) || (owner.isInterface() && !other.isInterface())))
                .flatMap(other -> visible(other.getDeclaredMethods()).stream())
                .anyMatch(other -> other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
    }

    private static Set<Class<?>> lineage(Class<?> type) {
        Set<Class<?>> lineage = new LinkedHashSet<>(List.of(type));
        if (type.getSuperclass() != null) {
            lineage.addAll(lineage(type.getSuperclass()));
        }
        Arrays.stream(type.getInterfaces()).forEach(parent -> lineage.addAll(lineage(parent)));
        return lineage;
    }

    /** The direct supertypes that a program can name, less those that every JDK decides for itself. */
    private static List<Type> supertypes(Class<?> type) {
        List<Type> supertypes = new ArrayList<>();
        if (type == Enum.class) {
            return supertypes;
        }
        if (type.getSuperclass() != null
                && Modifier.isPublic(type.getSuperclass().getModifiers())) {
            supertypes.add(type.getGenericSuperclass());
        }
        for (int at = 0; at < type.getInterfaces().length; at++) {
            if (Modifier.isPublic(type.getInterfaces()[at].getModifiers())) {
                supertypes.add(type.getGenericInterfaces()[at]);
            }
        }
        return supertypes;
    }

    private static <M extends Member> List<M> visible(M[] members) {
        return Arrays.stream(members)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .toList();
    }

    private static String field(Field field) {
        String fact = access(field) + field.getGenericType().getTypeName() + " " + field.getName();
        if (!Modifier.isFinal(field.getModifiers())) {
            return "writable " + fact;
        }
        boolean plain = field.getType().isPrimitive() || field.getType() == String.class;
        if (!plain || !Modifier.isStatic(field.getModifiers()) || !field.trySetAccessible()) {
            return fact;
        }
        try {
            return fact + " = " + String.valueOf(field.get(null)).replace("\n", "\\n");
        } catch (IllegalAccessException impossible) {
            throw new LinkageError(fact, impossible);
        }
    }

    private static void addMethod(Method method, boolean extensible, List<String> facts) {
        String call = call(method.getName(), method);
        facts.add(
                access(method) + method.getGenericReturnType().getTypeName() + " " + call + checkedExceptions(method));
        if (extensible && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
            facts.add("subtypes may write " + call);
        }
    }

    private static String access(Member member) {
        String words = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        return words.isEmpty() ? "" : words + " ";
    }

    private static String call(String name, Executable executable) {
        String parameters = names(executable.getGenericParameterTypes(), ", ");
        return variables(executable.getTypeParameters()) + name + "("
                + (executable.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + ")";
    }

    /** Dropping one breaks a program too: its catch clause no longer compiles. */
    private static String checkedExceptions(Executable executable) {
        return Arrays.stream(executable.getExceptionTypes())
                .filter(type -> !RuntimeException.class.isAssignableFrom(type) && !Error.class.isAssignableFrom(type))
                .map(type -> " throws " + type.getName())
                .sorted()
                .collect(Collectors.joining());
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Arrays.stream(variables)
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds(), " & ") + ">")
                .collect(Collectors.joining());
    }

    private static String names(Type[] types, String separator) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }
}
