package org.vibrato.io.internal.vib;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a .vib file. It repeats the model's shape on purpose: the model may change, and files must not.
 * Matrices are flat, row after row; symmetric ones keep their lower triangle.
 */
@SuppressWarnings("ArrayRecordComponent") // Short-lived carriers between Jackson and the model.
record VibDocument(
        String format,
        int version,

        @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
        UnitNames units,

        @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
        Origin provenance,

        @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
        List<String> warnings,

        @Nullable Integer charge,
        @Nullable Integer multiplicity,

        @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
        List<Nucleus> atoms,

        double @Nullable [] gradient,
        double @Nullable [] hessian,
        double @Nullable [] dipoleDerivatives,
        double @Nullable [] polarizabilityDerivatives,
        @Nullable Field semiDiagonalField) {
    static final String FORMAT = "vibrato";
    static final int VERSION = 1;
    static final UnitNames UNITS = new UnitNames("bohr", "hartree", "amu", "e bohr", "bohr^3");

    record UnitNames(String length, String energy, String mass, String dipole, String polarizability) {}

    record Origin(
            @Nullable String title,
            @Nullable String program,
            @Nullable String method,
            @Nullable String basis,
            @Nullable String source,
            @Nullable String procedure) {}

    record Nucleus(
            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
            String element,

            double mass,

            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
            double[] position) {}

    record Field(
            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
            List<double[]> directions,

            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
            Along hessian,

            @Nullable Along dipoleDerivatives) {}

    record Along(
            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
            List<double[]> first,

            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
            List<double[]> second) {}

    /** Strict, so that a damaged number never reads as zero. */
    static JsonMapper mapper() {
        return JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
                .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
                .enable(
                        DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                .build();
    }
}
