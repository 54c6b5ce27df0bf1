"""An asyncua server as a PLC: `server.py PORT FOLDER plain|secure SPARE_NAMESPACES`.

Its variables are in the namespace urn:plant, whose index the spare namespaces raise. A secure one keeps its certificate
in FOLDER/server.der, trusts only FOLDER/trusted.der, and lets in only the user op. It obeys the lines of its standard
input, each the name of a method of Plant and its arguments, and answers each with one line.
"""
import asyncio
import logging
import os
import signal
import sys
from pathlib import Path

from asyncua import Server, ua
from asyncua.common.callback import CallbackType
from asyncua.common.utils import ServiceError
from asyncua.crypto.cert_gen import setup_self_signed_certificate
from asyncua.crypto.permission_rules import User, UserRole
from asyncua.crypto.validator import CertificateValidator, CertificateValidatorOptions
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509.oid import ExtendedKeyUsageOID

Type = ua.VariantType
VARIABLES = {
    "oil": (21.7, Type.Float),
    "speed": (-125, Type.Int16),
    "count": (4_000_000_000, Type.UInt32),
    "pump": (True, Type.Boolean),
    "order": ("A-17", Type.String),
    "curve": ([1.0, 2.0], Type.Double),
    "Kühler Temp": (5.5, Type.Double),
}
WRITABLE = {"oil", "speed", "pump"}

port, folder, secure, spare = int(sys.argv[1]), Path(sys.argv[2]), sys.argv[3] == "secure", int(sys.argv[4])


class Users:
    def get_user(self, iserver, username=None, password=None, certificate=None):
        return User(role=UserRole.User) if not secure or (username, password) == ("op", "s3cret ü") else None


async def check_client(certificate, description):
    checks = CertificateValidatorOptions.EXT_VALIDATION | CertificateValidatorOptions.PEER_CLIENT
    await CertificateValidator(checks)(certificate, description)
    trusted = folder / "trusted.der"
    if not trusted.exists() or trusted.read_bytes() != certificate.public_bytes(Encoding.DER):
        raise ServiceError(ua.StatusCodes.BadCertificateUntrusted)


class Plant:
    def __init__(self, server, index, parent):
        self.server, self.index, self.parent = server, index, parent
        self.written, self.fate, self.task, self.rounds = 0, None, None, 0
        server.subscribe_server_callback(CallbackType.PostWrite, self.after_write)

    def node(self, name):
        return self.server.get_node(ua.NodeId(name, self.index))

    async def after_write(self, event, dispatcher):
        if event.is_external:
            self.written += 1
            fate, self.fate = self.fate, None
            if fate:
                os.kill(os.getpid(), fate)

    async def add(self, name, value, kind=Type.Double):
        value = float(value) if kind == Type.Double and isinstance(value, str) else value
        node = await self.parent.add_variable(ua.NodeId(name, self.index), ua.QualifiedName(name, self.index), value, kind)
        await node.set_writable(name in WRITABLE)

    async def delete(self, name):
        await self.server.delete_nodes([self.node(name)])

    async def set(self, name, value, status="Good"):
        kind = VARIABLES.get(name, (0, Type.Double))[1]
        variant = ua.Variant(value if kind == Type.String else float(value), kind)
        await self.node(name).write_value(ua.DataValue(variant, ua.StatusCode(getattr(ua.StatusCodes, status))))

    async def mute(self, name):
        """Stops the reports of a node without a word, as some servers do when it is replaced."""
        attributes = self.server.iserver.aspace[self.node(name).nodeid].attributes
        attributes[ua.AttributeIds.Value].datachange_callbacks.clear()

    async def get(self, name):
        variant = (await self.node(name).read_data_value()).Value
        return f"{variant.VariantType.name} {variant.Value}"

    async def writes(self):
        return self.written

    async def on_write(self, name):
        self.fate = signal.Signals["SIG" + name]

    async def churn(self, count):
        """Adds that many variables, and changes each ten times a second."""
        names = [f"t{index}" for index in range(int(count))]
        for name in names:
            await self.add(name, 0.0)
        self.task = asyncio.create_task(self.change_for_ever([self.node(name).nodeid for name in names]))

    async def changes(self):
        return self.rounds

    async def change_for_ever(self, ids):
        clock = asyncio.get_running_loop().time
        due = clock()
        while True:
            self.rounds += 1
            value = ua.DataValue(ua.Variant(float(self.rounds), Type.Double))
            for node in ids:
                await self.server.write_attribute_value(node, value)
            due = max(due + 0.1, clock())
            await asyncio.sleep(due - clock())


async def main():
    logging.disable(logging.WARNING)
    server = Server(user_manager=Users())
    await server.init()
    server.set_endpoint(f"opc.tcp://127.0.0.1:{port}")
    await server.set_application_uri("urn:plc")
    if secure:
        key, certificate = folder / "server.pem", folder / "server.der"
        await setup_self_signed_certificate(key, certificate, "urn:plc", "plc", [ExtendedKeyUsageOID.SERVER_AUTH], {})
        await server.load_certificate(certificate)
        await server.load_private_key(key)
        server.set_certificate_validator(check_client)
        policies = ua.SecurityPolicyType
        server.set_security_policy([policies.Basic256Sha256_SignAndEncrypt, policies.Aes128Sha256RsaOaep_Sign])
    else:
        server.set_security_policy([ua.SecurityPolicyType.NoSecurity])
    for number in range(spare):
        await server.register_namespace(f"urn:spare{number}")
    index = await server.register_namespace("urn:plant")
    plant = Plant(server, index, await server.nodes.objects.add_object(ua.NodeId("skid", index), f"{index}:Skid"))
    for name, (value, kind) in VARIABLES.items():
        await plant.add(name, value, kind)
    async with server:
        print("ready", flush=True)
        while words := (await asyncio.to_thread(sys.stdin.readline)).split():
            print(await getattr(plant, words[0])(*words[1:]), flush=True)


asyncio.run(main())
