package org.vibrato.cli;

import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's two streams: results on standard output, everything else on standard error. */
@Command
final class Terminal {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    /** Keeps text from files from steering the terminal. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    <T> T checkUsage(Supplier<T> options) {
        return Converters.checkUsage(command, options);
    }

    void print(List<String> lines) {
        lines.forEach(line -> command.commandLine().getOut().println(plain(line)));
    }

    void print(String json) {
        command.commandLine().getOut().println(json);
    }

    void note(String text) {
        command.commandLine().getErr().println(plain(text));
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> note("warning: " + warning));
    }
}
