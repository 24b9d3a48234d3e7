package org.cirstaff.cli.release;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What a type promises to code compiled against it, one line a promise. Each line is worded so that a compatible change
 * only adds lines. It uses the JDK alone, so that {@code java Signatures.java JARS} lists any release.
 */
public final class Signatures {
    /** The one kind of line that binds the user, so that adding one is the break. */
    private static final String DUTY = "subtypes implement ";

    private Signatures() {}

    /** Prints each public type outside the internal packages, and its promises indented below it. */
    public static void main(String[] jars) throws IOException, ReflectiveOperationException {
        SortedSet<String> names = new TreeSet<>();
        for (String jar : jars) {
            try (ZipFile zip = new ZipFile(jar)) {
                zip.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.endsWith(".class") && !name.contains("/internal/"))
                        .forEach(name -> names.add(name.replace(".class", "").replace('/', '.')));
            }
        }
        for (String name : names) {
            Class<?> type = load(name);
            if (reachable(type)) {
                System.out.println(name);
                of(type).forEach(line -> System.out.println("  " + line));
            }
        }
    }

    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Signatures.class.getClassLoader());
    }

    /** The promises that {@code type} no longer keeps, and the duties that it adds. */
    static List<String> breaks(Collection<String> released, Class<?> type) throws ReflectiveOperationException {
        SortedSet<String> now = of(type);
        List<String> breaks = new ArrayList<>();
        released.stream()
                .filter(line -> !line.startsWith(DUTY) && !now.contains(line))
                .forEach(line -> breaks.add("lost: " + line));
        if (released.contains("open to subtypes")) {
            now.stream()
                    .filter(line -> line.startsWith(DUTY) && !released.contains(line))
                    .forEach(line -> breaks.add("new: " + line));
        }
        return breaks;
    }

    static SortedSet<String> of(Class<?> type) throws ReflectiveOperationException {
        SortedSet<String> lines = new TreeSet<>();
        if (!reachable(type)) {
            return lines;
        }
        lines.add((type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
        if (type.isRecord()) {
            // Two components of one type could change places and leave every signature as it was.
            lines.add(Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getName)
                    .collect(joining(", ", "record of ", "")));
        }
        List<? extends Executable> constructors = Stream.of(type.getDeclaredConstructors())
                .filter(Signatures::visible)
                .toList();
        String maker = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
        constructors.forEach(constructor -> lines.add(access(constructor) + maker + parameters(constructor)));
        boolean open = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface() || !constructors.isEmpty());
        if (open) {
            lines.add("open to subtypes");
        }
        addMembers(type, open, lines);
        for (Method method : type.getMethods()) {
            if (open && Modifier.isAbstract(method.getModifiers())) {
                lines.add(DUTY + method.getName() + parameters(method));
            }
        }
        return lines;
    }

    /** Inherited members count, so that one may move up to a supertype. */
    private static void addMembers(Class<?> type, boolean open, SortedSet<String> lines)
            throws ReflectiveOperationException {
        for (Field field : type.getDeclaredFields()) {
            if (visible(field)) {
                boolean constant = Modifier.isStatic(field.getModifiers())
                        && (field.getType().isPrimitive() || field.getType() == String.class)
                        && field.trySetAccessible();
                lines.add(access(field) + field.getGenericType().getTypeName() + " " + field.getName()
                        + (constant ? " = " + field.get(null) : ""));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (visible(method)) {
                String call = method.getName() + parameters(method);
                lines.add(access(method) + method.getGenericReturnType().getTypeName() + " " + call
                        + variables(method.getTypeParameters()));
                int modifiers = method.getModifiers();
                if (open && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers)) {
                    lines.add("subtypes may override " + call);
                }
                if (open && Modifier.isAbstract(modifiers) && Modifier.isProtected(modifiers)) {
                    lines.add(DUTY + call);
                }
            }
        }
        List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            parents.add(type.getSuperclass());
        }
        for (Class<?> parent : parents) {
            if (reachable(parent) && !parent.getName().contains(".internal.")) {
                lines.add("is a " + parent.getName());
            }
            if (parent.getName().startsWith("org.cirstaff.")) {
                addMembers(parent, open, lines);
            }
        }
    }

    private static boolean reachable(Class<?> type) {
        return visible(type.getModifiers())
                && (type.getEnclosingClass() == null || reachable(type.getEnclosingClass()));
    }

    private static boolean visible(Member member) {
        return !member.isSynthetic() && visible(member.getModifiers());
    }

    private static boolean visible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String access(Member member) {
        return Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
                + " ";
    }

    private static String parameters(Executable code) {
        Type[] thrown = code.getGenericExceptionTypes();
        String list = names(code.getGenericParameterTypes(), ", ");
        return "(" + (code.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")"
                + (thrown.length == 0 ? "" : " throws " + names(thrown, ", "));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> " <" + variable.getName() + " extends " + names(variable.getBounds(), " & ") + ">")
                .collect(joining());
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
    }
}
