package org.vibrato.harmonic.internal.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vibrato.model.FactorSet;
import org.vibrato.model.MeasuredBands;
import org.vibrato.model.VibratoException;
import org.vibrato.model.result.Comparison;
import org.vibrato.model.result.NormalMode;
import org.vibrato.model.result.ScaledModes;
import org.vibrato.model.result.ScalingResult;
import org.vibrato.model.result.ScalingResult.Estimate;
import org.vibrato.model.result.ScalingResult.Status;

/** One scaling job: assigns the bands and refines the factors in turn, then compares. */
public final class Scaling {
    /** The relative errors to expect of wavenumbers after uniform scaling, and after scaling by type. */
    private static final double ROUGH = 0.012;

    private static final double FINE = 0.006;
    private static final int ROUNDS = 10;

    /** An assignment for each molecule, the fit to it, and how well the bands then match. */
    private record Solution(List<int[]> assignments, Fit fit, double score) {}

    private final List<Subject> subjects;
    private final Plan plan;
    private final List<Integer> candidates;

    public Scaling(List<Subject> subjects, Plan plan) {
        this.subjects = subjects;
        this.plan = plan;
        boolean refine = plan.refine()
                && subjects.stream()
                        .anyMatch(subject -> !subject.measured().entries().isEmpty());
        candidates = IntStream.range(0, plan.factors().factors().size())
                .filter(k ->
                        refine && isUsed(k) && !plan.factors().factors().get(k).fixed())
                .boxed()
                .toList();
    }

    private boolean isUsed(int factor) {
        return subjects.stream().anyMatch(subject -> subject.field().uses(factor));
    }

    public ScalingResult run() {
        Solution solution = solve();
        Fit fit = solution.fit();
        if (!candidates.isEmpty() && fit.observations().isEmpty()) {
            throw new VibratoException(
                    "no measured band of positive weight has a real mode, so nothing can be refined; "
                            + "check the weights and that the bands are in cm-1, or give mode numbers");
        }
        var molecules = new ArrayList<ScaledModes>();
        for (int s = 0; s < subjects.size(); s++) {
            int index = s;
            Subject subject = subjects.get(s);
            ScalableField.State state = subject.field().at(fit.logFactors());
            List<NormalMode> modes = state.modes();
            Comparison comparison =
                    subject.compare(solution.assignments().get(s), modes, mode -> leftOutCm1(fit, index, mode));
            molecules.add(new ScaledModes(
                    subject.name(), subject.field().unscaled(), modes, state.calculation(), comparison));
        }
        List<Estimate> estimates = estimates(fit);
        return new ScalingResult(
                molecules,
                new FactorSet(estimates.stream().map(Estimate::factor).toList(), level(fit)),
                estimates,
                ScalingWarnings.of(subjects, plan, fit, molecules, estimates));
    }

    private Solution solve() {
        if (subjects.stream().noneMatch(Subject::needsAssignment)) {
            List<int[]> given = subjects.stream().map(Subject::given).toList();
            return new Solution(given, fit(given), 0);
        }
        // Unscaled modes can lie nearer to their neighbours' bands than to their own, so the search starts from the few
        // uniform factors that match best.
        List<BandMatcher> matchers = matchers(plan.start());
        var starts = new ArrayList<List<BandMatcher.Match>>();
        for (int step = candidates.isEmpty() ? 0 : -30; step <= (candidates.isEmpty() ? 0 : 20); step++) {
            starts.add(match(matchers, 1 + 0.005 * step, ROUGH));
        }
        return starts.stream()
                .sorted(Comparator.comparingDouble(matches -> -score(matches)))
                .limit(5)
                .map(this::settle)
                .max(Comparator.comparingDouble(Solution::score))
                .orElseThrow();
    }

    private Solution settle(List<BandMatcher.Match> start) {
        List<int[]> assignments = assignments(start);
        for (int round = 1; ; round++) {
            Fit fit = fit(assignments);
            List<BandMatcher.Match> next =
                    match(matchers(fit.logFactors()), 1, fit.refined().size() > 1 ? FINE : ROUGH);
            if (round == ROUNDS
                    || Arrays.deepEquals(
                            assignments.toArray(), assignments(next).toArray())) {
                return new Solution(assignments, fit, score(next));
            }
            assignments = assignments(next);
        }
    }

    private List<BandMatcher> matchers(double[] logFactors) {
        return subjects.stream()
                .map(subject ->
                        new BandMatcher(subject, subject.field().at(logFactors).modes()))
                .toList();
    }

    private static List<BandMatcher.Match> match(List<BandMatcher> matchers, double stretch, double spread) {
        return matchers.stream().map(matcher -> matcher.match(stretch, spread)).toList();
    }

    private static List<int[]> assignments(List<BandMatcher.Match> matches) {
        return matches.stream().map(match -> match.assignment).toList();
    }

    private static double score(List<BandMatcher.Match> matches) {
        return matches.stream().mapToDouble(match -> match.score).sum();
    }

    /** A band that is listed once for each of its degenerate modes is one measurement. Only the weights' ratios count. */
    private Fit fit(List<int[]> assignments) {
        double heaviest = subjects.stream()
                .flatMap(subject -> subject.measured().entries().stream())
                .mapToDouble(MeasuredBands.Entry::weight)
                .max()
                .orElse(1);
        var observations = new LinkedHashMap<Fit.Observation, Fit.Observation>();
        for (int s = 0; s < subjects.size(); s++) {
            int[] modes = assignments.get(s);
            for (int b = 0; b < modes.length; b++) {
                MeasuredBands.Entry band = subjects.get(s).measured().entries().get(b);
                if (modes[b] != Subject.NONE && band.weight() > 0) {
                    double weight = band.weight() / heaviest;
                    observations.putIfAbsent(
                            new Fit.Observation(s, subjects.get(s).level(modes[b]), band.cm1(), weight),
                            new Fit.Observation(s, modes[b], band.cm1(), weight));
                }
            }
        }
        return new Fit(subjects, List.copyOf(observations.values()), candidates, plan.start(), plan.start());
    }

    private @Nullable Double leftOutCm1(Fit fit, int subject, int mode) {
        if (!plan.leaveOneOut() || fit.refined().isEmpty()) {
            return null;
        }
        int level = subjects.get(subject).level(mode);
        List<Fit.Observation> others = fit.observations().stream()
                .filter(band ->
                        band.subject() != subject || subjects.get(subject).level(band.mode()) != level)
                .toList();
        Fit without = new Fit(subjects, others, fit.refined(), plan.start(), fit.logFactors());
        return subjects.get(subject).field().at(without.logFactors()).cm1(mode);
    }

    private List<Estimate> estimates(Fit fit) {
        Map<Integer, Double> errors = fit.standardErrors();
        var estimates = new ArrayList<Estimate>();
        for (int k = 0; k < plan.factors().factors().size(); k++) {
            FactorSet.Factor factor = plan.factors().factors().get(k);
            if (fit.refined().contains(k)) {
                estimates.add(new Estimate(
                        new FactorSet.Factor(factor.type(), Math.exp(fit.logFactors()[k]), false),
                        Status.REFINED,
                        errors.get(k)));
            } else if (isUsed(k)) {
                estimates.add(new Estimate(factor, candidates.contains(k) ? Status.UNDETERMINED : Status.FIXED, null));
            } else if (!plan.standard() || factor.fixed()) {
                estimates.add(new Estimate(factor, Status.UNUSED, null));
            }
        }
        return estimates;
    }

    /** Refined factors belong to the level of theory that they were fitted at, if there was just one. */
    private @Nullable String level(Fit fit) {
        if (fit.refined().isEmpty()) {
            return plan.factors().level();
        }
        List<Optional<String>> levels = subjects.stream()
                .map(subject -> subject.field().calculation().provenance().level())
                .distinct()
                .toList();
        return levels.size() == 1 ? levels.get(0).orElse(null) : null;
    }
}
