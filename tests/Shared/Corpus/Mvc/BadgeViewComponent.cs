using Microsoft.AspNetCore.Mvc;

namespace Corpus;

public sealed class BadgeViewComponent : ViewComponent
{
    public IViewComponentResult Invoke(string src, int count) => Content($"<{src}> {count}");
}
