using ViewEngine.AspNetCore.Buffering;

namespace ViewEngine.AspNetCore.Tests;

public class MvcBufferTests
{
    // Without it every page would still be right, and no test would show that chunks and shortcuts are never used.
    [Fact]
    public void The_installed_mvc_has_the_internal_members_that_chunks_need() => Assert.True(MvcBuffers.CanBeRead);
}
