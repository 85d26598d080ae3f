package picaterm;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picaterm.text.internal.Internal;

/**
 * What callers may rely on in a set of classes, one fact a line. The facts are worded so that a
 * change that breaks callers takes a line away: making a class final removes {@code can be
 * extended}. The exception is a new abstract method, which adds a line {@code requires ...}.
 */
record ApiListing(Set<Fact> facts) {
  /** For example {@code picaterm.record.Tag} and {@code method name(): String}. */
  record Fact(String type, String text) implements Comparable<Fact> {
    boolean isRequirement() {
      return text.startsWith(REQUIRES);
    }

    @Override
    public int compareTo(Fact other) {
      return Comparator.comparing(Fact::type).thenComparing(Fact::text).compare(this, other);
    }

    @Override
    public String toString() {
      return type + " " + text;
    }
  }

  private static final String REQUIRES = "requires ";
  private static final String EXTENSIBLE = "can be extended";
  private static final String INDENT = "  ";

  ApiListing {
    facts = new TreeSet<>(facts);
  }

  static boolean isPromisedPackage(String name) {
    return name.matches("picaterm\\.(\\w+|workstation\\.view)");
  }

  static boolean isPromised(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    return isOffered(type, type.getModifiers())
        && (outer == null ? isPromisedPackage(type.getPackageName()) : isPromised(outer));
  }

  /** Whether the class is one of ours that callers must not name. */
  static boolean isInternal(Class<?> type) {
    return type.getName().matches("(picaterm|net\\.jpountz)\\..*") && !isPromised(type);
  }

  static ApiListing of(Collection<Class<?>> types) {
    Set<Fact> facts = new TreeSet<>();
    for (Class<?> type : types) {
      facts(type).forEach(text -> facts.add(new Fact(type.getName(), text)));
    }
    return new ApiListing(facts);
  }

  /** Reads what {@link #text} writes: each class's name, and below it its facts, indented. */
  static ApiListing parse(String text) {
    Set<Fact> facts = new TreeSet<>();
    String type = "";
    for (String line : text.lines().toList()) {
      if (line.startsWith(INDENT)) {
        facts.add(new Fact(type, line.strip()));
      } else {
        type = line;
      }
    }
    return new ApiListing(facts);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    String type = "";
    for (Fact fact : facts) {
      if (!fact.type().equals(type)) {
        type = fact.type();
        text.append(type).append('\n');
      }
      text.append(INDENT).append(fact.text()).append('\n');
    }
    return text.toString();
  }

  /** How the later state breaks code that was written against this one. */
  List<String> brokenBy(ApiListing later) {
    return Stream.concat(
            notIn(later).filter(fact -> !fact.isRequirement()).map(fact -> "gone: " + fact),
            later.notIn(this).filter(this::breaksSubclasses).map(fact -> "new: " + fact))
        .toList();
  }

  /** What the later state adds without breaking anything. */
  List<Fact> addedBy(ApiListing later) {
    return later.notIn(this).filter(fact -> !breaksSubclasses(fact)).toList();
  }

  ApiListing withAdditionsOf(ApiListing later) {
    Set<Fact> all = new TreeSet<>(facts);
    all.addAll(addedBy(later));
    return new ApiListing(all);
  }

  private Stream<Fact> notIn(ApiListing other) {
    return facts.stream().filter(fact -> !other.facts.contains(fact));
  }

  private boolean breaksSubclasses(Fact added) {
    return added.isRequirement() && facts.contains(new Fact(added.type(), EXTENSIBLE));
  }

  private static List<String> facts(Class<?> type) {
    List<String> facts = new ArrayList<>();
    facts.add(access(type.getModifiers()) + kind(type) + variables(type.getTypeParameters()));
    supertypes(type).forEach(supertype -> facts.add("is a " + name(supertype)));
    boolean extensible = isExtensible(type);
    if (extensible) {
      facts.add(EXTENSIBLE);
    }
    if (!Modifier.isAbstract(type.getModifiers()) && offersConstructor(type)) {
      facts.add("can be instantiated");
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isOffered(constructor, constructor.getModifiers())) {
        facts.add(
            access(constructor.getModifiers()) + "constructor" + signature("", constructor, ""));
      }
    }
    for (Member member : members(type)) {
      int modifiers = member.getModifiers();
      String prefix = access(modifiers) + (Modifier.isStatic(modifiers) ? "static " : "");
      boolean offered = isOffered((AnnotatedElement) member, modifiers);
      if (member instanceof Field field && offered) {
        facts.add(prefix + "field " + field.getName() + ": " + name(field.getGenericType()));
        if (!Modifier.isFinal(modifiers)) {
          facts.add("lets assign " + field.getName());
        }
      } else if (member instanceof Method method) {
        String signature =
            signature(method.getName(), method, ": " + name(method.getGenericReturnType()));
        if (offered) {
          facts.add(prefix + "method " + signature);
        }
        if (extensible && offered && (modifiers & (Modifier.STATIC | Modifier.FINAL)) == 0) {
          facts.add("lets override " + signature);
        }
        // Marking an abstract method as internal does not spare a subclass from implementing it.
        if (extensible && Modifier.isAbstract(modifiers)) {
          facts.add(REQUIRES + signature);
        }
      }
    }
    return facts;
  }

  private static String kind(Class<?> type) {
    if (type.isRecord()) {
      return Arrays.stream(type.getRecordComponents())
          .map(RecordComponent::getName)
          .collect(joining(", ", "a record (", ")"));
    }
    if (type.isInterface()) {
      return type.isAnnotation() ? "an annotation" : "an interface";
    }
    if (type.isMemberClass() && !Modifier.isStatic(type.getModifiers())) {
      return "an inner class";
    }
    return type.isEnum() ? "an enum" : "a class";
  }

  private static boolean isExtensible(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface() || offersConstructor(type));
  }

  private static boolean offersConstructor(Class<?> type) {
    return Arrays.stream(type.getDeclaredConstructors())
        .anyMatch(each -> isOffered(each, each.getModifiers()));
  }

  /** The direct supertypes of the class and of its own ancestors, without those every kind has. */
  private static Stream<Type> supertypes(Class<?> type) {
    return lineage(type)
        .flatMap(
            each ->
                Stream.concat(
                    Stream.ofNullable(each.getGenericSuperclass()),
                    Arrays.stream(each.getGenericInterfaces())))
        .filter(each -> !each.getTypeName().matches("java\\.lang\\.(Object|Record|Enum<.*)"))
        .filter(each -> !isInternal(raw(each)));
  }

  private static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  /** The class and those of its ancestors that are ours. */
  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
            .filter(each -> each.getName().startsWith("picaterm."))
            .flatMap(ApiListing::lineage));
  }

  /** Declared or inherited from our classes, so that a method may move up into a supertype. */
  private static List<Member> members(Class<?> type) {
    List<Class<?>> lineage = lineage(type).toList();
    Predicate<Member> unreachedOtherwise =
        member -> !Modifier.isPublic(member.getModifiers()) && isExtensible(type);
    return Stream.concat(
            Stream.<Member[]>of(type.getFields(), type.getMethods())
                .flatMap(Arrays::stream)
                .filter(
                    member ->
                        lineage.contains(member.getDeclaringClass())
                            || Modifier.isAbstract(member.getModifiers())),
            lineage.stream()
                .flatMap(
                    each ->
                        Stream.<Member[]>of(each.getDeclaredFields(), each.getDeclaredMethods()))
                .flatMap(Arrays::stream)
                .filter(unreachedOtherwise))
        .filter(member -> !isImplied(type, member))
        .toList();
  }

  /** What every object or enum has, and the compiler's bridges to a more specific method. */
  private static boolean isImplied(Class<?> type, Member member) {
    return (member.isSynthetic() && !(member instanceof Method bridge && exposes(bridge)))
        || (member instanceof Method method
            && signature(method.getName(), method, "")
                .matches(
                    "equals\\(Object\\)|(hashCode|toString)\\(\\)"
                        + (type.isEnum() ? "|values\\(\\)|valueOf\\(String\\)" : "")));
  }

  /** The compiler also makes a bridge for each public method of a superclass that is not public. */
  private static boolean exposes(Method bridge) {
    Class<?> parent = bridge.getDeclaringClass().getSuperclass();
    return bridge.isBridge() && parent != null && !Modifier.isPublic(parent.getModifiers());
  }

  private static boolean isOffered(AnnotatedElement element, int modifiers) {
    return (modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !element.isAnnotationPresent(Internal.class);
  }

  private static String access(int modifiers) {
    return Modifier.isProtected(modifiers) ? "protected " : "";
  }

  private static String signature(String name, Executable code, String result) {
    String parameters = names(code.getGenericParameterTypes(), ", ");
    String thrown = names(code.getGenericExceptionTypes(), ", ");
    return name
        + variables(code.getTypeParameters())
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + result
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
            .map(each -> each.replaceFirst(" extends Object$", ""))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(ApiListing::name).collect(joining(separator));
  }

  /** Only the JDK's classes lose their package: {@code List<picaterm.record.Field>}. */
  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
  }
}
