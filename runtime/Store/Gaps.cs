namespace TypedIpp;

/// <summary>
/// Which slots of an array have been emptied. It converts between a slot and its position among the slots that remain,
/// in logarithmic time, so that a removal need not move what follows it.
/// </summary>
internal sealed class Gaps(int slots)
{
    // A Fenwick tree: node n counts the gaps in the LowestBit(n) slots before slot n.
    private readonly int[] _tree = new int[slots + 1];

    public int Count { get; private set; }

    public void Add(int slot)
    {
        for (var node = slot + 1; node < _tree.Length; node += LowestBit(node))
            _tree[node]++;

        Count++;
    }

    public int PositionOf(int slot)
    {
        var position = slot;
        for (var node = slot; node > 0; node -= LowestBit(node))
            position -= _tree[node];

        return position;
    }

    public int SlotAt(int position)
    {
        var slot = 0;
        var toSkip = position;
        for (var step = 1 << 30; step > 0; step /= 2)
        {
            if (slot + step >= _tree.Length)
                continue;

            var filled = step - _tree[slot + step];
            if (filled > toSkip)
                continue;

            slot += step;
            toSkip -= filled;
        }

        return slot;
    }

    private static int LowestBit(int number) => number & -number;
}
