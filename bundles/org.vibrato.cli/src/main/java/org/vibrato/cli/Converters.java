package org.vibrato.cli;

import java.util.function.Supplier;
import org.vibrato.model.IsotopeSubstitution;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.AnharmonicModel;
import org.vibrato.model.result.FermiResonance;
import picocli.CommandLine;

/** Turns option values into the services' types, so that a malformed one is a usage error with their message. */
final class Converters {
    private Converters() {}

    static CommandLine register(CommandLine commands) {
        return commands.registerConverter(
                        IsotopeSubstitution.class, text -> convert(() -> IsotopeSubstitution.parse(text)))
                .registerConverter(
                        ModelOptions.FermiList.class,
                        text -> convert(() -> new ModelOptions.FermiList(FermiResonance.parseList(text))))
                .registerConverter(AnharmonicModel.class, text -> convert(() -> AnharmonicModel.parse(text)));
    }

    /** Makes a service's refusal of an option a usage error. */
    static <T> T checkUsage(CommandLine.Model.CommandSpec command, Supplier<T> options) {
        try {
            return options.get();
        } catch (VibratoException e) {
            throw new CommandLine.ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }

    private static <T> T convert(Supplier<T> value) {
        try {
            return value.get();
        } catch (VibratoException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }
}
