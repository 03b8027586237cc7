import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.vibrato.model.result.VibrationalState;
import org.vibrato.spectrum.LineShape;
import org.vibrato.spectrum.Trace;

/** Times the broadening of 7,000 bands onto 0 to 8000 cm-1, without warm-up. docs/spectra.md has the command. */
final class Broadening {
    private Broadening() {}

    public static void main(String[] arguments) {
        List<Trace.Line> lines = new Random(1)
                .doubles(7000, 100, 7000)
                .mapToObj(cm1 -> new Trace.Line(0, VibrationalState.of(1), cm1, 1))
                .toList();
        double[] grid = IntStream.rangeClosed(0, 8000).asDoubleStream().toArray();
        for (LineShape shape : List.of(LineShape.lorentzian(10), LineShape.gaussian(10), LineShape.voigt(10))) {
            long start = System.nanoTime();
            double middle = new Trace("", lines, shape).at(grid)[4000];
            System.out.printf(Locale.ROOT, "%s: %.2f s (%.3f)%n", shape, (System.nanoTime() - start) / 1e9, middle);
        }
    }
}
