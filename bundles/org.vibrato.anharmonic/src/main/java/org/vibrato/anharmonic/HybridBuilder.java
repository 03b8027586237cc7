package org.vibrato.anharmonic;

import org.osgi.service.component.annotations.Component;
import org.vibrato.anharmonic.internal.hybrid.Hybrid;
import org.vibrato.model.Calculation;
import org.vibrato.model.VibratoException;

/**
 * Gives a force field the geometry and the harmonic part of a better calculation. Most of the error of a band is in that
 * part, and it costs far less than the cubic and quartic constants.
 *
 * <pre>{@code
 * Calculation hybrid = new HybridBuilder().build(b3lypField, ccsdtHessian);
 * AnharmonicResult result = new AnharmonicAnalyzer().analyze(hybrid, AnharmonicOptions.DEFAULT);
 * }</pre>
 */
@Component(service = HybridBuilder.class)
public final class HybridBuilder {
    /** Creates the service, which has no state. */
    public HybridBuilder() {}

    /**
     * The hybrid, with the masses and the order of atoms of the field. The procedure in its provenance says where each part is from.
     *
     * @param field a frequency job, with or without higher derivatives
     * @param harmonic has a Hessian or printed modes, in any orientation and order of atoms
     * @throws VibratoException if the two are not of the same conformer of one molecule
     */
    public Calculation build(Calculation field, Calculation harmonic) {
        return new Hybrid(field, harmonic).calculation();
    }
}
