#include "framework_stub/config/yaml_document.hpp"

#include <algorithm>
#include <istream>
#include <map>
#include <utility>

#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/config/yaml_feed.hpp"
#include "framework_stub/config/yaml_source.hpp"

namespace eligo::host {

/// Builds the tree from yaml-cpp's events: its own tree takes 80 times the size of the file.
class YamlDocument::Builder final : public YAML::EventHandler {
 public:
  Builder(YamlDocument& document, std::string source, const Location& file,
          Diagnostics& diagnostics)
      : document_(document),
        feed_(std::move(source), [this] { refuse_long_bracket(); }),
        file_(file),
        diagnostics_(diagnostics) {
    make(Kind::null, 1);  // The root of an empty file.
  }

  void build() {
    std::istream stream(&feed_);
    try {
      YAML::Parser parser(stream);
      while (parser.HandleNextDocument(*this)) {
      }
    } catch (const YAML::Exception& error) {
      const std::uint32_t line = line_of(error.mark);
      const std::string advice =
          long_quote_line_ > 0 ? fmt::format("is the quote on line {} left open?", long_quote_line_)
                               : std::string(syntax_advice(feed_.view(), line));
      fail(line, fmt::format("this is not valid YAML: {}; {}", shorten(error.msg, 200), advice));
    }
  }

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override { ++documents_; }

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    // A missing value has the mark of whatever follows it.
    const std::string_view word = null_word(from(mark));
    if (!open_.empty() && open_.back().kind == Kind::list && !word.empty())
      return OnScalar(mark, "?", anchor, std::string(word));  // No list of ours has holes.
    if (word.starts_with('N') || anchor != YAML::NullAnchor) {
      diagnostics_.warn(file_.at(line_of(mark)),
                        quote(first_word(mark)) + " is no value in YAML; quote it if it is a name");
    }
    const bool is_value = !open_.empty() && open_.back().awaits_value();
    if (is_value) check_colon(open_.back().children.back());
    const std::uint32_t line =
        is_value ? document_.line(open_.back().children.back()) : line_of(mark);
    finish(make(Kind::null, line), anchor, size_);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    check_tag(mark, tag);
    if (tag.ends_with(":null")) return finish(make(Kind::null, line_of(mark)), anchor, size_);
    const bool quoted = tag != "?" && !tag.ends_with(":merge");
    if (quoted && has_open_quote(from(mark))) {
      fail(line_of(mark), "the quote that opens here is never closed");
    }
    if (quoted && value.find('\0') != value.npos)
      fail(line_of(mark), "a value has a zero character");
    if (value.size() > limits::cell_bytes) {
      fail(line_of(mark), limits::past(limits::cell_bytes, "bytes in a value"));
    }
    last_scalar_ = from(mark);
    if (quoted && long_quote_line_ == 0) {
      const std::string_view head = last_scalar_.substr(0, value.size() + 1);
      if (has_open_quote(head.substr(0, head.find('\n'))) && head.find('\n') != head.npos) {
        long_quote_line_ = line_of(mark);
      }
    }
    const std::size_t size_before = std::exchange(size_, size_ + value.size());
    finish(make(Kind::scalar, line_of(mark), quoted ? with_escapes_mended(value) : value, quoted),
           anchor, size_before);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto target = anchors_.find(anchor);
    if (target == anchors_.end()) fail(line_of(mark), "this alias is inside its own anchor");
    size_ += target->second.size;
    last_scalar_ = {};
    attach(target->second.node, line_of(mark));
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    check_tag(mark, tag);
    open(Kind::list, mark, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    check_tag(mark, tag);
    open(Kind::map, mark, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Collection {
    Kind kind;
    std::uint32_t line;
    YAML::anchor_t anchor;
    std::size_t size_before;
    std::vector<Node> children{};

    [[nodiscard]] bool awaits_value() const {
      return kind == Kind::map && children.size() % 2 == 1;
    }
  };

  struct Anchored {
    Node node;
    std::size_t size;
  };

  static std::uint32_t line_of(const YAML::Mark& mark) { return mark.line + 1; }

  [[nodiscard]] std::string_view from(const YAML::Mark& mark) const {
    return feed_.view().substr(std::min<std::size_t>(mark.pos, feed_.view().size()));
  }

  [[nodiscard]] std::string_view first_word(const YAML::Mark& mark) const {
    return from(mark).substr(0, from(mark).substr(0, 80).find_first_of(" \t\n,]}"));
  }

  /// The parser gives "?" where there is no tag, and "!" both for quotes and for a bare `!`.
  void check_tag(const YAML::Mark& mark, const std::string& tag) const {
    if (tag == "?" || (tag == "!" && !from(mark).starts_with('!')) || is_standard_tag(tag)) return;
    fail(line_of(mark), fmt::format("{} is a YAML tag that eligo does not know; remove it, or put "
                                    "quotes around a value that begins with !",
                                    quote(tag.starts_with('!') ? tag : first_word(mark))));
  }

  [[noreturn]] void fail(std::uint32_t line, std::string_view message) const {
    diagnostics_.fail(file_.at(line), message);
  }

  [[noreturn]] void refuse_long_bracket() const {
    fail(document_.nodes_.back().line,
         limits::past(limits::yaml_read_ahead_bytes / limits::mebibyte,
                      "MiB for one value, or for a bracket that begins a line; open the bracket on "
                      "the line of its key, or move the list to a table file"));
  }

  Node make(Kind kind, std::uint32_t line, std::string_view text = {}, bool quoted = false) {
    document_.nodes_.push_back(
        {kind, quoted, line, static_cast<std::uint32_t>(document_.entries_.size()), 0});
    document_.texts_.push_back(text);
    return static_cast<Node>(document_.nodes_.size() - 1);
  }

  void check_colon(Node key) {
    if (document_.kind(key) != Kind::scalar || !lacks_colon(last_scalar_, document_.text(key)))
      return;
    diagnostics_.error(file_.at(document_.line(key)),
                       quote(document_.text(key)) +
                           " is no `key: value` pair; put a space after a colon, and quotes around "
                           "a value that has a comma");
  }

  void finish(Node node, YAML::anchor_t anchor, std::size_t size_before) {
    size_ += 8;
    if (anchor != YAML::NullAnchor) anchors_[anchor] = {node, size_ - size_before};
    attach(node, document_.line(node));
  }

  void attach(Node node, std::uint32_t line) {
    feed_.note_progress();
    if (size_ > limits::expanded_config_bytes) {
      fail(line, limits::past(limits::expanded_config_bytes / limits::mebibyte,
                              "MiB for a config with its aliases written out"));
    }
    if (!open_.empty()) {
      open_.back().children.push_back(node);
    } else if (documents_ == 0) {
      document_.root_ = node;
    } else if (documents_ > 1 || document_.kind(node) != Kind::null) {
      fail(line, "a config is one YAML document; remove the second, or the stray text before it");
    }
  }

  void open(Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
    if (open_.size() == limits::nesting)
      fail(line_of(mark), limits::past(limits::nesting, "levels of nesting"));
    open_.push_back({kind, line_of(mark), anchor, size_});
  }

  void close() {
    const Collection done = std::move(open_.back());
    open_.pop_back();
    const Node node = make(done.kind, done.line);
    if (done.kind == Kind::map) {
      add_entries(done.children);
    } else {
      for (const Node item : done.children) document_.entries_.push_back({item, item});
    }
    NodeData& data = document_.nodes_[node];
    data.entry_count = static_cast<std::uint32_t>(document_.entries_.size()) - data.first_entry;
    finish(node, done.anchor, done.size_before);
  }

  /// A map's own keys win over merged ones, and those of an earlier merge over a later one's.
  void add_entries(std::span<const Node> children) {
    std::map<std::string_view, Node> keys;
    std::vector<Node> merged;
    for (std::size_t i = 0; i + 1 < children.size(); i += 2) {
      const Entry entry{children[i], children[i + 1]};
      const std::string_view name = document_.text(entry.key);
      if (document_.kind(entry.key) != Kind::scalar) {
        fail(document_.line(entry.key), "a key must be text; put it in quotes");
      }
      if (const auto [earlier, fresh] = keys.emplace(name, entry.key); !fresh) {
        diagnostics_.error(file_.at(document_.line(entry.key)),
                           fmt::format("the key {} is repeated: it is also on line {}", quote(name),
                                       document_.line(earlier->second)));
      } else if (name != "<<" || document_.is_quoted(entry.key)) {
        document_.entries_.push_back(entry);
      } else if (document_.kind(entry.value) == Kind::list) {
        for (const Entry item : document_.entries(entry.value)) merged.push_back(item.value);
      } else {
        merged.push_back(entry.value);
      }
    }
    for (const Node map : merged) {
      if (document_.kind(map) != Kind::map)
        fail(document_.line(keys["<<"]), "`<<` takes a map, or a list of maps");
      for (std::size_t i = 0; i < document_.entries(map).size(); ++i) {
        const Entry entry = document_.entries(map)[i];
        if (keys.emplace(document_.text(entry.key), entry.key).second)
          document_.entries_.push_back(entry);
      }
    }
  }

  YamlDocument& document_;
  YamlFeed feed_;
  const Location& file_;
  Diagnostics& diagnostics_;
  std::vector<Collection> open_;
  std::map<YAML::anchor_t, Anchored> anchors_;
  std::string_view last_scalar_;  ///< The source from there on.
  std::size_t size_ = 0;          ///< So far, with the aliases written out.
  std::size_t documents_ = 0;
  std::uint32_t long_quote_line_ =
      0;  ///< A quote that runs over lines: the likely cause of a syntax error.
};

YamlDocument::YamlDocument(std::string text, const Location& file, Diagnostics& diagnostics) {
  Builder builder(*this, prepare_yaml(std::exchange(text, {}), file, diagnostics), file,
                  diagnostics);
  builder.build();
}

YamlDocument::Node YamlDocument::add(Kind kind, std::string_view text,
                                     std::span<const Entry> entries) {
  nodes_.push_back({kind, false, 0, static_cast<std::uint32_t>(entries_.size()),
                    static_cast<std::uint32_t>(entries.size())});
  texts_.push_back(text);
  entries_.insert(entries_.end(), entries.begin(), entries.end());
  return root_ = static_cast<Node>(nodes_.size() - 1);
}

}  // namespace eligo::host
