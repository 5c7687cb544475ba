using System.Collections;
using System.Dynamic;
using System.Text;

namespace ViewEngine.Cli.Rendering;

/// <summary>
/// The tool's models are dynamic, and the library behind <c>dynamic</c> is slow to start. A second core starts it while
/// the first reads the command line and the template.
/// </summary>
internal static class BinderWarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true }.Start();
        }
    }

    // What templates do most: read a member, pass it to a method with overloads, compare it and loop over it.
    private static void Run()
    {
        dynamic model = new ExpandoObject();
        model.Text = "";
        new StringBuilder().Append(model.Text);
        if (model.Text.Length == 0)
        {
            _ = (IEnumerable)model.Text;
        }
    }
}
