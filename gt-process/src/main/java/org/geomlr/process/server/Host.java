package org.geomlr.process.server;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.util.logging.Logging;
import org.jspecify.annotations.Nullable;

/**
 * An object of GeoServer's, reached by name so that one jar runs in every version and without GeoServer. It is absent
 * where the class, the method or the value is, and whatever is asked of an absent object is absent too.
 */
record Host(@Nullable Object value) {
    static final Host ABSENT = new Host(null);

    static Optional<Class<?>> type(String name) {
        try {
            return Optional.of(Class.forName(name));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    /** A Spring bean, by its name. */
    static Host bean(String name) {
        return extensions("bean", name);
    }

    /** The one Spring bean of a class. */
    static Host beanOf(String className) {
        return type(className).map(type -> extensions("bean", type)).orElse(ABSENT);
    }

    private static Host extensions(String method, Object argument) {
        return type("org.geoserver.platform.GeoServerExtensions")
                .map(type -> invoke(type, null, method, argument))
                .orElse(ABSENT);
    }

    /** The HTTP request that this thread works for, as GeoServer's dispatcher has it. */
    static Host dispatched() {
        try {
            Optional<Class<?>> dispatcher = type("org.geoserver.ows.Dispatcher");
            return dispatcher.isEmpty()
                    ? ABSENT
                    : new Host(dispatcher.get().getField("REQUEST").get(null)).call("get");
        } catch (ReflectiveOperationException e) {
            return failed(e);
        }
    }

    /** A new object, from the public constructor that takes these arguments. */
    static Host create(String className, Object... arguments) {
        try {
            for (var constructor : Class.forName(className).getConstructors()) {
                if (takes(constructor.getParameterTypes(), arguments)) {
                    return new Host(constructor.newInstance(arguments));
                }
            }
            throw new NoSuchMethodException(className);
        } catch (ReflectiveOperationException e) {
            return failed(e);
        }
    }

    Host call(String method, Object... arguments) {
        return value == null ? ABSENT : invoke(value.getClass(), value, method, arguments);
    }

    /** A call whose failure must not pass for an absent value. */
    void require(String method, Object... arguments) {
        try {
            Object target = as(Object.class).orElseThrow(ClassNotFoundException::new);
            method(target.getClass(), method, arguments).invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("GeoServer failed in " + method + ".", e);
        }
    }

    private static Host invoke(Class<?> type, @Nullable Object target, String name, Object... arguments) {
        try {
            return new Host(method(type, name, arguments).invoke(target, arguments));
        } catch (ReflectiveOperationException e) {
            return failed(e);
        }
    }

    private static Method method(Class<?> type, String name, Object... arguments) throws NoSuchMethodException {
        return supertypes(type)
                .filter(declaring -> Modifier.isPublic(declaring.getModifiers()))
                .flatMap(declaring -> Stream.of(declaring.getMethods()))
                .filter(found -> found.getName().equals(name) && takes(found.getParameterTypes(), arguments))
                .findFirst()
                .orElseThrow(() -> new NoSuchMethodException(type.getName() + "." + name));
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .flatMap(Host::supertypes));
    }

    private static boolean takes(Class<?>[] parameters, Object[] arguments) {
        return parameters.length == arguments.length
                && IntStream.range(0, parameters.length)
                        .allMatch(i -> parameters[i].isPrimitive() || parameters[i].isInstance(arguments[i]));
    }

    private static Host failed(ReflectiveOperationException e) {
        Logging.getLogger(Host.class).log(Level.FINE, "GeoServer did not answer geomlr.", e);
        return ABSENT;
    }

    boolean isPresent() {
        return value != null;
    }

    <T> Optional<T> as(Class<T> type) {
        return Optional.ofNullable(value).filter(type::isInstance).map(type::cast);
    }

    /** The empty text if absent. */
    String text() {
        return value == null ? "" : value.toString();
    }

    boolean isTrue() {
        return as(Boolean.class).orElse(false);
    }

    /** The members of a collection. */
    List<Host> items() {
        return value instanceof Collection<?> items
                ? items.stream().map(Host::new).toList()
                : List.of();
    }
}
