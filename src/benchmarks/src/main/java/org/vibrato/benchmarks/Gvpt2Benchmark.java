package org.vibrato.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.vibrato.anharmonic.AnharmonicAnalyzer;
import org.vibrato.anharmonic.AnharmonicOptions;
import org.vibrato.model.Calculation;
import org.vibrato.model.result.AnharmonicResult;

/** GVPT2 with all two-quanta IR and Raman bands, in a warm JVM. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class Gvpt2Benchmark {
    @Param({"12", "30", "57", "120"})
    public int modes;

    private Calculation calculation = ModelMolecule.withModes(12);

    @Setup
    public void build() {
        calculation = ModelMolecule.withModes(modes);
    }

    @Benchmark
    public AnharmonicResult gvpt2() {
        return new AnharmonicAnalyzer().analyze(calculation, AnharmonicOptions.DEFAULT);
    }
}
