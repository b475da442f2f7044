"""A client that shares no code with the server: it learns the whole API by gRPC reflection.

usage: outside_client.py HOST:PORT TOKEN PROJECT READINGS
"""
import json
import pathlib
import sys

import grpc
from google.protobuf import descriptor_pb2, descriptor_pool, json_format, message_factory, wrappers_pb2

address, token, project, readings = sys.argv[1:]
channel = grpc.insecure_channel(address, options=[("grpc.enable_http_proxy", 0)])
signed = {"metadata": [("authorization", "Bearer " + token)], "timeout": 120}
pool = descriptor_pool.DescriptorPool()
factory = message_factory.MessageFactory(pool)


def define(name, **fields):
    """Debian's gRPC comes without the standard services' messages, so the few fields that we need are given by number."""
    file = descriptor_pb2.FileDescriptorProto(name=name, syntax="proto3")
    message = file.message_type.add(name=name)
    for field, number in fields.items():
        message.field.add(name=field, number=number, type=descriptor_pb2.FieldDescriptorProto.TYPE_BYTES, label=3)
    pool.Add(file)
    return class_of(name)


def class_of(name):
    descriptor = pool.FindMessageTypeByName(name)
    return message_factory.GetMessageClass(descriptor) if hasattr(message_factory, "GetMessageClass") else factory.GetPrototype(descriptor)


def learn(symbol):
    ask, answer, listing = define("Ask", symbol=4), define("Answer", listing=4), define("Listing", files=1)
    reflect = channel.stream_stream("/grpc.reflection.v1alpha.ServerReflection/ServerReflectionInfo")
    reply = answer.FromString(next(reflect(iter([ask(symbol=[symbol.encode()]).SerializeToString()]))))
    files = {file.name: file for file in map(descriptor_pb2.FileDescriptorProto.FromString, listing.FromString(reply.listing[0]).files)}

    def add(name):
        if file := files.pop(name, None):
            for dependency in file.dependency:
                add(dependency)
            pool.Add(file)

    for name in list(files):
        add(name)
    return pool.FindServiceByName(symbol)


service = learn("cdm.v1.AssessmentService")


def call(kind, name, *requests, **options):
    method = service.methods_by_name[name]
    request, response = class_of(method.input_type.full_name), class_of(method.output_type.full_name)
    stub = kind(f"/{service.full_name}/{name}", request.SerializeToString, response.FromString)
    messages = [request(**fields) for fields in requests]
    return stub(iter(messages) if kind == channel.stream_unary else messages[0], **options)


def refusal(name, request, **options):
    try:
        call(channel.unary_unary, name, request, **options)
    except grpc.RpcError as error:
        details = dict(error.trailing_metadata())["grpc-status-details-bin"]
        return {"code": error.code().name, "message": error.details(), "namesField": b"google.rpc.BadRequest" in details}
    raise AssertionError(name + " was not refused")


table = pathlib.Path(readings).read_bytes()
facts = {"name": "project.yaml", "role": "FILE_ROLE_PROJECT", "content": pathlib.Path(project).read_bytes()}
accepted = call(channel.stream_unary, "UploadAssessment",
                {"request_id": "from python", "files": [facts]},
                {"files": [{"name": "readings.csv", "role": "FILE_ROLE_READINGS", "content": table[:20]}]},
                {"files": [{"content": table[20:]}]}, **signed)
progress = list(call(channel.unary_stream, "WatchAssessment", {"name": accepted.name}, **signed))
bad = "period,head [head]\n" + "".join(f"2021-02-{day:02},{'豬' * 300}\n" for day in range(1, 29))

print(json.dumps({
    # A health answer is one number in field 1, where 1 means SERVING.
    "health": wrappers_pb2.Int32Value.FromString(channel.unary_unary("/grpc.health.v1.Health/Check")(b"")).value,
    "last": json_format.MessageToDict(progress[-1]),
    "assessment": json_format.MessageToDict(call(channel.unary_unary, "GetAssessment", {"name": accepted.name}, **signed)),
    "anonymous": refusal("ListAssessments", {}),
    "bad": refusal("SubmitAssessment",
                   {"files": [facts, {"name": "readings.csv", "role": "FILE_ROLE_READINGS", "content": bad.encode()}]}, **signed),
}))
