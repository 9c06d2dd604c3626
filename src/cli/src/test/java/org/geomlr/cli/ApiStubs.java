package org.geomlr.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.CtMember;
import javassist.Modifier;
import javassist.NotFoundException;
import org.geomlr.engine.Internal;

/** The stable part of the classes on the class path, as class files without code. */
final class ApiStubs {
    /** Stable in an internal package, since the raster interfaces take it. */
    private static final Set<String> EXCEPTIONS = Set.of("org.geomlr.engine.image.Window");

    private ApiStubs() {}

    /** Fresh copies, which the caller may change, of those among these classes that are stable. */
    static List<CtClass> of(Collection<String> names) {
        ClassPool pool = new ClassPool(true);
        return names.stream()
                .sorted()
                .map(pool::getOrNull)
                .filter(ApiStubs::isStable)
                .map(ApiStubs::stripped)
                .toList();
    }

    static byte[] jar(List<CtClass> stubs) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            for (CtClass stub : stubs) {
                ZipEntry entry = new ZipEntry(stub.getName().replace('.', '/') + ".class");
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                jar.putNextEntry(entry);
                stub.getClassFile().compact();
                jar.write(stub.toBytecode());
            }
        } catch (CannotCompileException e) {
            throw new IOException(e);
        }
        return bytes.toByteArray();
    }

    private static boolean isStable(CtClass type) {
        try {
            if (!isVisible(type.getModifiers()) || type.hasAnnotation(Internal.class)) {
                return false;
            }
            if (type.getDeclaringClass() != null) {
                return isStable(type.getDeclaringClass());
            }
            CtClass info = type.getClassPool().getOrNull(type.getPackageName() + ".package-info");
            return info == null || !info.hasAnnotation(Internal.class) || EXCEPTIONS.contains(type.getName());
        } catch (NotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static CtClass stripped(CtClass type) {
        for (CtBehavior behavior : type.getDeclaredBehaviors()) {
            if (isStable(behavior)) {
                behavior.getMethodInfo().removeCodeAttribute();
            } else {
                type.getClassFile().getMethods().remove(behavior.getMethodInfo());
            }
        }
        for (CtMember field : type.getDeclaredFields()) {
            if (!isStable(field)) {
                type.getClassFile().getFields().removeIf(info -> info.getName().equals(field.getName()));
            }
        }
        // These refer to the constants of the code, which compacting drops.
        List.of("BootstrapMethods", "Record", "PermittedSubclasses").forEach(type.getClassFile()::removeAttribute);
        return type;
    }

    private static boolean isStable(CtMember member) {
        return isVisible(member.getModifiers()) && !member.hasAnnotation(Internal.class);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
