package org.geomlr.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.Stack;
import org.geomlr.formats.Vectors;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Takes an option's file and the vector files that follow it, as the shell gives them for {@code -t *.shp}. */
public final class LabelPaths implements IParameterConsumer, ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
        return Vectors.pathOf(name);
    }

    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
        if (arguments.isEmpty() || command.optionsMap().containsKey(arguments.peek())) {
            throw new ParameterException(
                    command.commandLine(),
                    "Missing required parameter for option '" + ((OptionSpec) option).longestName() + "' ("
                            + option.paramLabel() + ")");
        }
        List<Path> earlier = option.getValue();
        Set<Path> files = new LinkedHashSet<>(earlier == null ? List.of() : earlier);
        do {
            files.add(convert(arguments.pop()));
        } while (!arguments.isEmpty() && !arguments.peek().startsWith("-") && Vectors.isVectorName(arguments.peek()));
        option.setValue(new ArrayList<>(files));
    }
}
