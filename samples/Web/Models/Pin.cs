using System.ComponentModel.DataAnnotations;

namespace Pinboard.Models;

/// <summary>A link on the board. Nothing here is checked for safety: that is left to the views.</summary>
public sealed class Pin
{
    [Required]
    [StringLength(80)]
    public string Title { get; set; } = "";

    [Required]
    [StringLength(300)]
    public string Link { get; set; } = "";

    [StringLength(300)]
    public string? Note { get; set; }

    [Required]
    [StringLength(30)]
    public string Tag { get; set; } = "";

    [Required]
    [StringLength(80)]
    public string Color { get; set; } = "teal";
}
