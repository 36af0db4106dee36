// The commands that take a model to its conjugate, its transpose or its mirror image.

namespace MpuExact.Cli;

internal sealed class ConjugateCommand()
    : AlgebraCommand("conjugate", "Give the complex conjugate of a model.", "mpu conjugate examples/kicked-ising.json")
{
    protected override Mpu Apply(Mpu[] models, ParseResult given, Terminal terminal) => models[0].Conjugate();
}

internal sealed class TransposeCommand()
    : AlgebraCommand("transpose", "Give the transpose of a model.", "mpu transpose examples/kicked-ising.json")
{
    protected override Mpu Apply(Mpu[] models, ParseResult given, Terminal terminal) => models[0].Transpose();
}

internal sealed class ReflectCommand()
    : AlgebraCommand("reflect", "Give the mirror image of a model.", "mpu reflect examples/charge-pump.json")
{
    protected override Mpu Apply(Mpu[] models, ParseResult given, Terminal terminal) => models[0].Reflect();
}
