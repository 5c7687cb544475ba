using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Site;

public sealed class Person
{
    [Required]
    [Display(Name = "Name & \"title\"")]
    [UIHint("Shout")]
    public string Name { get; set; } = "";

    [Range(0, 150)]
    public int Age { get; set; }

    public DayOfWeek Day { get; set; } = DayOfWeek.Friday;

    public bool Member { get; set; } = true;
}

public sealed class HomeController(Person person) : Controller
{
    public IActionResult Index() => View(person);

    public IActionResult Helpers() => View(person);

    public IActionResult Inherited() => View(person);

    public IActionResult Links(string link) => View("Links", link);
}

[Area("Admin")]
public sealed class StockController : Controller
{
    public IActionResult Index() => View();
}

public sealed class ContactModel(Person person) : PageModel
{
    [BindProperty]
    public Person Person { get; set; } = person;

    public IActionResult OnPost() => Page();
}

public sealed class BasketViewComponent : ViewComponent
{
    public IViewComponentResult Invoke(string owner, int count) => View((owner, count));
}

public sealed class NoticeTagHelper : TagHelper
{
    public string Heading { get; set; } = "";

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = "aside";
        output.PreContent.AppendHtml("<h2>").Append(Heading).AppendHtml("</h2>");
    }
}

public sealed class QuoteSourceTagHelper : TagHelper
{
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = "pre";
        output.Content.SetContent((await output.GetChildContentAsync(NullHtmlEncoder.Default)).GetContent());
    }
}

public abstract class PolitePage<TModel> : RazorPage<TModel>
{
    protected string Greet(string name) => $"Dear {name}";
}
