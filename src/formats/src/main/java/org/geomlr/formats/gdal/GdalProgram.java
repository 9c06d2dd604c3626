package org.geomlr.formats.gdal;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Location;

/** One of GDAL's programs, found on the search path. */
public record GdalProgram(Path executable) {
    private static final int MAX_MESSAGE = 600;
    private static final int MAX_OUTPUT = 1 << 16;

    /** The program of a name such as {@code ogr2ogr}, if it is installed. */
    public static Optional<GdalProgram> find(String name) {
        for (String folder :
                Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
            for (String ending : List.of("", ".exe")) {
                File file = new File(folder, name + ending);
                // A relative entry would run whatever lies in the working folder.
                if (file.isAbsolute() && file.isFile() && file.canExecute()) {
                    return Optional.of(new GdalProgram(file.toPath()));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Runs it without a shell, and returns what it printed. Give files by absolute paths, so that none is taken for an
     * option, a driver's prefix or an address.
     *
     * @param failure the start of the sentence, ending with GDAL's own words, that is thrown if it fails
     */
    public String run(String failure, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(executable.toString()));
        command.addAll(arguments);
        // To a file, since a thread that waits on a pipe cannot be interrupted.
        Path log = Files.createTempFile("geomlr", ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Thread onExit = new Thread(process::destroy);
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            process.getOutputStream().close();
            int status = process.waitFor();
            String output = new String(Location.of(log).head(MAX_OUTPUT), StandardCharsets.UTF_8);
            // Some drivers report a block that they cannot read, fill it with zeros, and go on.
            if (status != 0 || output.lines().anyMatch(line -> line.startsWith("ERROR"))) {
                throw new InputException(failure + ": " + brief(output));
            }
            return output;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was stopped");
        } finally {
            process.destroy();
            Runtime.getRuntime().removeShutdownHook(onExit);
            Files.deleteIfExists(log);
        }
    }

    /** Without the list of drivers and the queries of addresses. */
    private static String brief(String output) {
        String text = output.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("->"))
                .distinct()
                .collect(Collectors.joining(" "))
                .replaceAll("(://[^\\s?]*)\\?\\S*", "$1");
        return text.length() > MAX_MESSAGE ? text.substring(0, MAX_MESSAGE) + "..." : text;
    }
}
