package org.vibrato.workflow.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vibrato.cdk.StructureBuilder;
import org.vibrato.io.Source;
import org.vibrato.model.Calculation;
import org.vibrato.workflow.internal.recipe.Choices;
import org.vibrato.workflow.internal.recipe.InputChoices;

/** What a study starts from. */
public sealed interface Input {
    /** What messages call it; empty if it has no name. */
    String name();

    /** What a computed field's provenance calls it. */
    @Nullable
    String source();

    /** The file that no output may replace. */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /** Whether the geometry is only a guess from the bonds, and so must be optimised. */
    default boolean guessed() {
        return false;
    }

    Calculation read(Services services, Choices choices);

    /** A file, which any registered reader may read. */
    record File(Path path) implements Input {
        @Override
        public String name() {
            return path.toString();
        }

        @Override
        public String source() {
            return String.valueOf(path.getFileName());
        }

        @Override
        public Optional<Path> file() {
            return Optional.of(path);
        }

        @Override
        public Calculation read(Services services, Choices choices) {
            return Failures.located(
                    () -> services.files().read(choices.apply(Source.of(path), InputChoices.JOB, Source::withJob)));
        }
    }

    /** A structure to be built from its bonds. */
    record Smiles(String source) implements Input {
        @Override
        public String name() {
            return "'" + source + "'";
        }

        @Override
        public boolean guessed() {
            return true;
        }

        @Override
        public Calculation read(Services services, Choices choices) {
            choices.refuse(List.of(InputChoices.JOB), "needs a file");
            return new StructureBuilder().fromSmiles(source);
        }
    }

    /** A calculation of the caller's. */
    record Given(Calculation calculation, boolean guessed) implements Input {
        @Override
        public String name() {
            return "";
        }

        @Override
        public @Nullable String source() {
            return calculation.provenance().source();
        }

        @Override
        public Calculation read(Services services, Choices choices) {
            choices.refuse(List.of(InputChoices.JOB), "needs a file");
            return calculation;
        }
    }

    /** One of the conformers that were computed for another input. */
    record Found(String name, Calculation calculation) implements Input {
        @Override
        public @Nullable String source() {
            return calculation.provenance().source();
        }

        @Override
        public Calculation read(Services services, Choices choices) {
            return calculation;
        }
    }

    /** An input with what an earlier study had an engine add to it.
     *
     * @param job the job that the earlier study read; another one is read afresh
     */
    record Continued(Input original, List<Integer> job, Supplier<Calculation> result) implements Input {
        @Override
        public String name() {
            return original.name();
        }

        @Override
        public @Nullable String source() {
            return original.source();
        }

        @Override
        public Optional<Path> file() {
            return original.file();
        }

        @Override
        public Calculation read(Services services, Choices choices) {
            return job.equals(choices.all(InputChoices.JOB)) ? result.get() : original.read(services, choices);
        }
    }
}
