package org.vibrato.engine;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.vibrato.model.VibratoException;

/**
 * The engines that are installed.
 *
 * <pre>{@code
 * Calculation field = new Engines().named("nwchem")
 *         .derive(water, DeriveOptions.of("b3lyp", "cc-pVDZ").withOptimization(true), System.err::println);
 * }</pre>
 */
public final class Engines {
    private final List<Engine> engines;

    /** Uses the engines that {@link ServiceLoader} finds. */
    public Engines() {
        engines = ServiceLoader.load(Engine.class, Engines.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    public Engine named(String name) {
        return engines.stream()
                .filter(engine -> engine.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new VibratoException("there is no engine '" + name + "'; choose from: "
                        + engines.stream().map(Engine::name).collect(Collectors.joining(", "))));
    }
}
