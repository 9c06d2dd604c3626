package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.process.Fixtures.ROOT;
import static org.geomlr.process.Fixtures.commandLine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomlr.process.run.InputSpelling;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands and the processes offer the same, under names that messages can spell for either. */
class CommandOptionsIT {
    /** Commands that need a person at the screen, or that are for trying and comparing methods. */
    private static final Set<String> NO_PROCESS = Set.of("demo", "label", "experiment", "help");

    /** Options about files and the console, and the one that is the administrator's. */
    private static final Set<String> NO_INPUT =
            Set.of("output", "layer-name", "quiet", "timings", "messages", "debug", "help", "threads");

    private static final Map<String, String> RENAMED_RESULTS = Map.of("layer", "accuracy");

    /** A command finds these in its arguments and their files: kinds of data, and the cloud masks of products. */
    private static final Pattern NO_OPTION =
            Pattern.compile("data|moreData|outputs|areaBox|.+Raster|cloud(Mask|MaskOf|Values|Bits)");

    static Stream<String> commands() throws Exception {
        return matches("(?m)^  ([a-z]+)  ", commandLine(ROOT, "--help")).stream()
                .filter(command -> !NO_PROCESS.contains(command));
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static Name process(String command) {
        return new NameImpl("mlr", InputSpelling.INSTANCE.job(command).substring("mlr:".length()));
    }

    @Test
    void everyProcessButRenderHasACommand() throws Exception {
        assertThat(Stream.concat(commands(), Stream.of("render")).map(CommandOptionsIT::process))
                .containsExactlyInAnyOrderElementsOf(
                        Processors.createProcessFactory(process("render")).getNames());
    }

    /** The jobs run under every front, so their messages hold no flag, and name only what a process has. */
    @Test
    void theJobsNameSettingsOnlyAsData() throws IOException {
        StringBuilder sources = new StringBuilder();
        for (String module : List.of("engine", "geo")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve("src/" + module + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    sources.append(Files.readString(file));
                }
            }
        }
        Set<String> offered = new HashSet<>();
        for (Name process : Processors.createProcessFactory(process("render")).getNames()) {
            offered.addAll(Processors.getParameterInfo(process).keySet());
            offered.addAll(Processors.getResultInfo(process, null).keySet());
        }

        assertThat(matches("(\"[^\"\\n]*[ (]--[a-z]+)", sources.toString())).isEmpty();
        assertThat(matches("Message\\.setting\\(\"([a-z-]+)", sources.toString()))
                .map(InputSpelling::key)
                .isNotEmpty()
                .isSubsetOf(offered);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void optionsAndInputsAreTheSame(String command) throws Exception {
        Set<String> options =
                matches("(?m)^ {2,6}(?:-\\w, )?--([a-z-]+)", commandLine(ROOT, command + " --help")).stream()
                        .filter(option -> !NO_INPUT.contains(option))
                        .map(option -> RENAMED_RESULTS.getOrDefault(option, InputSpelling.key(option)))
                        .collect(Collectors.toSet());
        Set<String> inputs = Processors.getParameterInfo(process(command)).keySet();
        Set<String> offered = new HashSet<>(inputs);
        offered.addAll(Processors.getResultInfo(process(command), null).keySet());

        assertThat(offered).as("inputs and results of " + process(command)).containsAll(options);
        assertThat(options)
                .as("options of " + command)
                .containsAll(inputs.stream()
                        .filter(NO_OPTION.asMatchPredicate().negate())
                        .toList());
    }
}
