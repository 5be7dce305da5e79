// GDAL alone reaches the network through curl, netCDF, PROJ and several database clients, and has no switch for all of
// them. They all end in the C library's calls below, and a program's own definition of those comes first.
#include "core/network.hpp"

#include <dlfcn.h>
#include <netdb.h>
#include <sys/socket.h>

#include <atomic>
#include <cerrno>
#include <utility>

#include "core/error.hpp"

namespace pleinair {
namespace {

std::atomic<bool> connections_allowed = false;
/// Not by thread, since curl looks hosts up on threads of its own.
std::atomic<unsigned> refusals = 0;
thread_local int watches = 0;

bool refuses_host() {
  if (!connections_allowed) ++refusals;
  return !connections_allowed;
}

bool refuses_family(int family) {
  if (family == AF_INET || family == AF_INET6) return refuses_host();
  // GPU drivers and user look-ups have local sockets of their own, so these are not held against a file.
  return watches > 0 && !connections_allowed;
}

template <class Function>
Function* library_version(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

}  // namespace

void allow_network(bool allowed) { connections_allowed = allowed; }

bool network_allowed() { return connections_allowed; }

void refuse_network(std::string_view file, std::string_view wanted) {
  throw InputError("{}: it reads {} over the network; use a local copy, or pass --allow-network if you trust the file",
                   file, wanted);
}

NetworkWatch::NetworkWatch(std::string file) : file_(std::move(file)), refusals_before_(refusals) { ++watches; }

NetworkWatch::~NetworkWatch() { --watches; }

void NetworkWatch::check() const {
  if (refusals != refusals_before_) refuse_network(file_, "its data");
}

}  // namespace pleinair

extern "C" int connect(int socket, const sockaddr* address, socklen_t length) {
  if (address == nullptr || !pleinair::refuses_family(address->sa_family))
    return pleinair::library_version<int(int, const sockaddr*, socklen_t)>("connect")(socket, address, length);
  errno = EACCES;
  return -1;
}

extern "C" int getaddrinfo(const char* host, const char* service, const addrinfo* hints, addrinfo** found) {
  if (pleinair::refuses_host()) return EAI_FAIL;
  return pleinair::library_version<int(const char*, const char*, const addrinfo*, addrinfo**)>("getaddrinfo")(
      host, service, hints, found);
}

extern "C" hostent* gethostbyname(const char* host) {
  if (!pleinair::refuses_host()) return pleinair::library_version<hostent*(const char*)>("gethostbyname")(host);
  h_errno = NO_RECOVERY;
  return nullptr;
}
