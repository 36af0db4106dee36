using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace MpuExact.Cli;

internal static class EntanglementPlot
{
    private const double Ceiling = 12;

    /// <summary>The low part of the spectrum above the entropy, with a colour for each time modulo the period.</summary>
    public static string Draw(IReadOnlyList<EntanglementSpectrum> spectra, int period, Interval? crossover, string region)
    {
        var (upper, lower) = (Plot.Vertical("spectrum, -log λ"), Plot.Vertical("entropy"));
        (upper.StartPosition, lower.EndPosition) = (0.45, 0.39);
        var plot = Plot.Create($"Entanglement of {region}", Plot.Counting("time step t", -0.6, spectra.Count - 0.4), upper, lower);
        foreach (var branch in spectra.Index().GroupBy(moment => moment.Index % period))
        {
            var colour = Plot.Colour(branch.Key);
            var levels = new LineSeries { Color = colour, StrokeThickness = 1.5, YAxisKey = upper.Key, EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy };
            var entropy = new LineSeries
            {
                Title = period > 1 ? $"t = {branch.Key} mod {period}" : null,
                Color = colour,
                MarkerType = MarkerType.Circle,
                MarkerFill = colour,
                YAxisKey = lower.Key,
            };
            foreach (var (time, spectrum) in branch)
            {
                entropy.Points.Add(new(time, spectrum.Entropy.Approximation));
                levels.Points.AddRange(spectrum.Levels.SelectMany(level => Dashes(time, -Math.Log(level.Value.Approximation), level.Count)));
            }

            Array.ForEach([levels, entropy], plot.Series.Add);
        }

        if (crossover is { Approximation: var at })
        {
            plot.Annotations.Add(new LineAnnotation
            {
                Type = LineAnnotationType.Vertical,
                X = at,
                YAxisKey = lower.Key,
                Color = OxyColors.Gray,
                Text = $"t* = {at:0.00}",
                TextOrientation = AnnotationTextOrientation.Horizontal,
                TextLinePosition = 0.15,
                TextHorizontalAlignment = HorizontalAlignment.Left,
                TextPadding = 6,
            });
        }

        return Plot.ToSvg(plot, 760, 580);
    }

    /// <summary>A level is broken into one dash for each eigenvalue, while they can still be told apart.</summary>
    private static IEnumerable<DataPoint> Dashes(int time, double height, int count)
    {
        int dashes = height > Ceiling ? 0 : count > 16 ? 1 : count;
        double width = 0.9 / Math.Max(1, dashes), start = time - 0.45;
        return Enumerable.Range(0, dashes).SelectMany(k => (DataPoint[])[new(start + (k + 0.12) * width, height), new(start + (k + 0.88) * width, height), DataPoint.Undefined]);
    }
}
