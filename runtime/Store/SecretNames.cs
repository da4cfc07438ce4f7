using TypedIpp.Core.Rules;
using TypedIpp.Core.Schema;

namespace TypedIpp;

/// <summary>
/// The names whose values are never shown. A store need not have a model, so one list serves the whole process: the
/// names of the built-in table, and those of every model that has been loaded.
/// </summary>
internal static class SecretNames
{
    private const string BuiltInTable = "secrets.txt";

    private static readonly object Gate = new();
    private static readonly List<Model> UnreadModels = [];
    private static HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);

    // A bit for each name. Every read of an attribute's values asks, and this spares most of them the hashing.
    private static int _sieve;

    // Nothing is read until a name is asked for, so a program that only loads a model pays nothing.
    private static volatile bool _isCurrent;

    public static void Add(Model model)
    {
        lock (Gate)
        {
            UnreadModels.Add(model);
            _isCurrent = false;
        }
    }

    public static bool Contains(string name)
    {
        if (!_isCurrent)
            Update();

        return (_sieve & BitOf(name)) != 0 && _names.Contains(name);
    }

    // A shift counts modulo 32, so both cases of an ASCII letter give the same bit.
    private static int BitOf(string name) => name.Length == 0 ? 0 : 1 << (name[0] + name.Length);

    // The set is replaced as a whole, so that readers need no lock.
    private static void Update()
    {
        lock (Gate)
        {
            var known = _names.Count > 0 ? _names : ReadBuiltInNames();
            var added = UnreadModels.SelectMany(model => model.SecretNames);
            Volatile.Write(ref _names, new HashSet<string>(known.Concat(added), _names.Comparer));
            _sieve = _names.Aggregate(0, (bits, name) => bits | BitOf(name));
            UnreadModels.Clear();
            _isCurrent = true;
        }
    }

    private static IEnumerable<string> ReadBuiltInNames()
    {
        using var reader = new StreamReader(typeof(SecretNames).Assembly.GetManifestResourceStream(BuiltInTable)!);
        var lines = reader.ReadToEnd().Split('\n');
        return lines.SelectMany(line => SecretRules.NamesIn(line.Trim()));
    }
}
