package org.vibrato.workflow.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vibrato.anharmonic.HybridBuilder;
import org.vibrato.io.Source;
import org.vibrato.model.Calculation;
import org.vibrato.model.Provenance;
import org.vibrato.model.VibratoException;

/** A calculation with the harmonic part of the first file that is of its conformer. */
public record Hybrids(Calculation calculation) {
    /** The better calculations, each named as the user named its file. */
    public record Candidates(List<Calculation> all) {
        static Candidates read(Services services, List<Path> files) {
            return new Candidates(files.stream()
                    .map(file -> named(Failures.located(() -> services.files().read(Source.of(file))), file.toString()))
                    .toList());
        }
    }

    /** Says where each part is from. If no file fits, the refusal gives the reason for each. */
    static Hybrids of(Services services, Input input, Calculation field, Candidates candidates) {
        Calculation own = input.name().isEmpty() ? field : named(field, input.name());
        var reasons = new ArrayList<String>();
        for (Calculation better : candidates.all()) {
            try {
                Calculation hybrid = new HybridBuilder().build(own, better);
                services.progress().accept(String.valueOf(hybrid.provenance().procedure()));
                return new Hybrids(named(hybrid, input.source()));
            } catch (VibratoException e) {
                reasons.add("cannot take the harmonic part from "
                        + better.provenance().source() + ": " + e.getMessage());
            }
        }
        throw new VibratoException(String.join(". And it ", reasons));
    }

    private static Calculation named(Calculation calculation, @Nullable String source) {
        Provenance made = calculation.provenance();
        return calculation.withProvenance(
                new Provenance(made.title(), made.program(), made.method(), made.basis(), source, made.procedure()));
    }
}
