// Deuterates formaldehyde with Bacting. The first argument is the folder of these examples, which serves as the workspace.
// Run it with Bacting's managers-cdk and Vibrato's lib/* on the class path; see docs/bacting.md.
import net.bioclipse.managers.CDKManager
import org.vibrato.bacting.VibratoManager
import org.vibrato.cdk.Vibrations

workspaceRoot = args ? args[0] : "examples"
cdk = new CDKManager(workspaceRoot)
vibrato = new VibratoManager(workspaceRoot)

formaldehyde = vibrato.load("/formaldehyde.vib")
println "${cdk.molecularFormula(formaldehyde)}, resonances ${vibrato.anharmonic(formaldehyde).resonances()*.resonance()}"

heavy = vibrato.isotopes(formaldehyde, "3=D,4=D")
[vibrato.modes(formaldehyde).modes(), vibrato.modes(heavy).modes()].transpose().each { light, deuterated ->
    println "mode ${light.number()}: ${Math.round(light.cm1())} cm-1; in D2CO ${Math.round(deuterated.cm1())} cm-1"
}

vibrato.anharmonicity(formaldehyde).atomContainer.atoms().each { atom ->
    println "${atom.symbol}: ${Vibrations.anharmonicity(atom).asDouble.round(1)} % anharmonic"
}
