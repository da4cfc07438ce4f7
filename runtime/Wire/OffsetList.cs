namespace TypedIpp.Wire;

/// <summary>A list of offsets that stays on the stack while it is short.</summary>
internal ref struct OffsetList(Span<int> initial)
{
    private Span<int> _offsets = initial;

    public int Count { get; private set; }

    public readonly ReadOnlySpan<int> Offsets => _offsets.Slice(0, Count);

    public void Add(int offset)
    {
        if (Count == _offsets.Length)
            Grow();

        _offsets[Count] = offset;
        Count++;
    }

    public void RemoveLast() => Count--;

    public void Clear() => Count = 0;

    private void Grow()
    {
        var larger = new int[Count * 2];
        _offsets.CopyTo(larger);
        _offsets = larger;
    }
}
